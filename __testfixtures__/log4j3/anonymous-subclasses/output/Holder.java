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

    public static class Quoted {
        String quoted;

        Quoted() {}

        Quoted(char separator, char quote) {}

        public Quoted setQuoted(@PluginBuilderAttribute String quoted) {
            if (quoted != null) {
                this.quoted = quoted;
            }
            return this;
        }
    }
}
