package log4j3.default_sources;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginFactory;

public class Base {
    @PluginFactory
    public static Builder newBuilder() {
        return new Builder().setInFactory("factory");
    }

    public static class Builder {
        @PluginBuilderAttribute private String inConstructor;
        @PluginBuilderAttribute private String inFactory;
        @PluginBuilderAttribute private String inSubclass;
        @PluginBuilderAttribute private boolean inBlock;
        @PluginBuilderAttribute private boolean inOtherFactory;
        @PluginBuilderAttribute private String nowhere;

        {
            inBlock = true;
        }

        public Builder() {
            reset();
        }

        private void reset() {
            setInConstructor("constructor");
        }

        public Builder setInConstructor(String inConstructor) {
            this.inConstructor = inConstructor;
            return this;
        }

        public Builder setInFactory(String inFactory) {
            this.inFactory = inFactory;
            return this;
        }

        public Builder setInSubclass(String inSubclass) {
            this.inSubclass = inSubclass;
            return this;
        }

        public Builder setInOtherFactory(boolean inOtherFactory) {
            this.inOtherFactory = inOtherFactory;
            return this;
        }
    }
}
