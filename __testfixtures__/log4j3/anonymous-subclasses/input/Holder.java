package log4j3.anonymous;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Holder {
    public static class Wrapped {
        @PluginBuilderAttribute
        String wrapped;

        public Wrapped setWrapped(String wrapped) {
            this.wrapped = wrapped;
            return this;
        }
    }
}
