package example.left;

import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Left {
    private String title;
    @PluginBuilderAttribute private static String shared;

    public Left setTitle(@PluginAttribute String title) {
        this.title = title;
        return this;
    }
}
