package example.left;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Left {
    @PluginBuilderAttribute private String title;
    @PluginBuilderAttribute private static String shared;
}
