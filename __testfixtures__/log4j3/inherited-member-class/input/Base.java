package log4j3.inherited_member_class;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Base {
    public static class Builder {
        @PluginBuilderAttribute private String title;
        @PluginBuilderAttribute private String label;

        public Builder setTitle(String title) {
            this.title = title;
            return this;
        }

        public Builder setLabel(String label) {
            this.label = label;
            return this;
        }
    }
}
