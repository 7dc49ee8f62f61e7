package log4j3.inherited_member_class;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Base {
    public static class Builder {
        private String title;
        private String label;

        public Builder setTitle(@PluginBuilderAttribute String title) {
            if (title != null) {
                this.title = title;
            }
            return this;
        }

        public Builder setLabel(@PluginBuilderAttribute String label) {
            if (label != null) {
                this.label = label;
            }
            return this;
        }
    }
}
