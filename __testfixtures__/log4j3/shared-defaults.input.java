// case: {"expect": ["capacity shared-binding"]}
package log4j3.shared_defaults;

import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginFactory;

public class Plugins {
    public static class First {
        @PluginFactory
        public static First create(
                @PluginAttribute(defaultBoolean = true) boolean compact,
                @PluginAttribute(defaultInt = 1024) Integer capacity) {
            return new First();
        }
    }

    public static class Second {
        @PluginBuilderAttribute private boolean compact;
        @PluginBuilderAttribute private boolean ignoreExceptions;
        @PluginBuilderAttribute private String name;
        @PluginBuilderAttribute(sensitive = true) private String token;
        @PluginAttribute(defaultInt = 8192) private int capacity;
    }
}
