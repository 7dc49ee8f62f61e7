package example.done;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Done {
    @PluginBuilderAttribute private String title;
}
