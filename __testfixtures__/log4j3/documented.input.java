// case: {"expect": ["isLoud docgen-misses-boxed", "note docgen-misses-required", "note native-image-misses-setters"]}
package log4j3.documented;

import java.net.URL;
import org.apache.logging.log4j.plugins.Configurable;
import org.apache.logging.log4j.plugins.Plugin;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginFactory;
import org.apache.logging.log4j.plugins.validation.constraints.Required;

/** Rings. */
@Configurable
@Plugin
public final class Bell {
    @PluginFactory
    public static Builder newBuilder() {
        return new Builder();
    }

    public static final class Builder implements org.apache.logging.log4j.plugins.util.Builder<Bell> {
        /** The note, such as {@code A4}. */
        @PluginBuilderAttribute
        @Required
        private String note;

        /** Whether it is heard next door. */
        @PluginBuilderAttribute
        private boolean isLoud = true;

        /** What it is made of. */
        @PluginBuilderAttribute
        private String metal;

        /** Who cast it. */
        @PluginBuilderAttribute
        private String foundry;

        @PluginBuilderAttribute
        private int strokes;

        @PluginBuilderAttribute
        private int weight;

        @PluginBuilderAttribute
        private URL URL;

        public Builder withNote(String note) {
            this.note = note;
            return this;
        }

        /** Sets whether it is loud. */
        public Builder setLoud(boolean loud) {
            isLoud = loud;
            return this;
        }

        /** Sets the metal. */
        public Builder setMetal(String metal) {
            this.metal = metal;
            return this;
        }

        /**
         * @param foundry its name
         */
        public Builder withFoundry(String foundry) {
            this.foundry = foundry;
            return this;
        }

        /**
         * Sets how often it strikes.
         *
         * @param strokes at least 1
         * @return this builder
         */
        public Builder setStrokes(int strokes) {
            this.strokes = strokes;
            return this;
        }

        @Override
        public Bell build() {
            return new Bell();
        }
    }
}

final class Plain {
    @PluginBuilderAttribute
    private int size;

    /** Sets the size. */
    public Plain setSize(int size) {
        this.size = size;
        return this;
    }
}
