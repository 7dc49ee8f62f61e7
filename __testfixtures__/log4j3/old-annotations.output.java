package log4j3.old_annotations;

import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginFactory;

public class Builder {
    private String className;

    private boolean negate;

    @PluginFactory
    public static Builder newBuilder() {
        return new Builder();
    }

    public Builder setClassName(@PluginBuilderAttribute String className) {
        this.className = className;
        return this;
    }

    public Builder setNegate(@PluginBuilderAttribute Boolean negate) {
        if (negate != null) {
            this.negate = negate;
        }
        return this;
    }
}
