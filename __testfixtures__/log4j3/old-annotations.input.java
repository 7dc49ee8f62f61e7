package log4j3.old_annotations;

import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginFactory;

public class Builder {
    @PluginBuilderAttribute
    private String className;

    @PluginBuilderAttribute
    private boolean negate;

    @PluginFactory
    public static Builder newBuilder() {
        return new Builder();
    }
}
