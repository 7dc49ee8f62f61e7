package log4j3.anonymous;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Holder {
    public static class Wrapped {
        String wrapped;

        public Wrapped setWrapped(@PluginBuilderAttribute String wrapped) {
            if (wrapped != null) {
                this.wrapped = wrapped;
            }
            return this;
        }
    }
}
