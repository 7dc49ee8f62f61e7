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

    public static class Quoted {
        @PluginBuilderAttribute
        String quoted;

        Quoted() {}

        Quoted(char separator, char quote) {}

        public Quoted setQuoted(String quoted) {
            this.quoted = quoted;
            return this;
        }
    }
}
