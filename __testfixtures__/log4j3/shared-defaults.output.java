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
        private boolean compact;
        private boolean ignoreExceptions;
        private String name;
        private String token;
        @PluginAttribute(defaultInt = 8192) private int capacity;

        public Second setCompact(@PluginBuilderAttribute Boolean compact) {
            if (compact != null) {
                this.compact = compact;
            }
            return this;
        }

        public Second setIgnoreExceptions(@PluginBuilderAttribute Boolean ignoreExceptions) {
            if (ignoreExceptions != null) {
                this.ignoreExceptions = ignoreExceptions;
            }
            return this;
        }

        public Second setName(@PluginBuilderAttribute String name) {
            this.name = name;
            return this;
        }

        public Second setToken(@PluginBuilderAttribute(sensitive = true) String token) {
            this.token = token;
            return this;
        }
    }
}
