// case: {"fragment": true, "expect": ["size binary-break", "depth binary-break", "name processor-rejects-setter", "size log4j2-fields-only", "depth log4j2-fields-only", "name log4j2-fields-only"]}
package log4j2.processor_lombok;

import lombok.NonNull;
import lombok.Setter;
import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;

@Setter
public class Builder {
    @PluginBuilderAttribute private int size;
    @PluginBuilderAttribute private int depth;
    @NonNull @PluginBuilderAttribute private String name;

    public Builder setSize(int size) {
        this.size = size;
        return this;
    }

    public Builder setDepth(int depth) {
        this.depth = depth;
        return this;
    }
}
