package log4j2.subclass_in_log4j3;

import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;

public class Base {
    @PluginBuilderAttribute
    private String title;

    public Base setTitle(String title) {
        this.title = title;
        return this;
    }
}
