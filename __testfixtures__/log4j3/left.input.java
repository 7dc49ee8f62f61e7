// case: {"expect": ["level setter-has-logic", "size setter-type-mismatch", "shared static-field", "fixed final-field", "target setter-overridden", "odd unknown-companion", "items setter-type-mismatch", "label name-clash", "label name-clash"]}
package log4j3.left;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginElement;

public class Builder {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Audited {}

    @PluginBuilderAttribute private static String shared;
    @PluginBuilderAttribute private final String fixed = null;
    @PluginBuilderAttribute private String level;
    @PluginBuilderAttribute private Integer size;
    @PluginBuilderAttribute private String target;
    @PluginBuilderAttribute @Audited private String odd;
    @PluginElement private CharSequence items;
    @PluginBuilderAttribute private String label;

    public Builder setLevel(String level) {
        this.level = level.toUpperCase();
        return this;
    }

    public Builder setSize(String size) {
        this.size = Integer.valueOf(size);
        return this;
    }

    public Builder setTarget(String target) {
        this.target = target;
        return this;
    }

    public Builder setItems(String items) {
        this.items = items;
        return this;
    }

    static Builder withoutTarget() {
        return new Builder() {
            @Override
            public Builder setTarget(String target) {
                throw new UnsupportedOperationException();
            }
        };
    }

    public static class Derived extends Builder {
        @PluginBuilderAttribute("caption") private String label;
    }
}
