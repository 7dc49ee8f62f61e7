// case: {"expect": ["isLoud docgen-misses-boxed", "note docgen-misses-required", "note native-image-misses-setters"]}
package log4j3.documented;

import java.net.URL;
import org.apache.logging.log4j.plugins.Configurable;
import org.apache.logging.log4j.plugins.Plugin;
import org.apache.logging.log4j.plugins.PluginAttribute;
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
        private String note;

        /** Whether it is heard next door. */
        private boolean isLoud = true;

        /** What it is made of. */
        private String metal;

        /** Who cast it. */
        private String foundry;

        private int strokes;

        private int weight;

        private URL URL;

        /** The note, such as {@code A4}. */
        public Builder withNote(@PluginAttribute("note") @Required String note) {
            this.note = note;
            return this;
        }

        /** Sets whether it is loud. */
        public Builder setLoud(boolean loud) {
            isLoud = loud;
            return this;
        }

        /** Whether it is heard next door. */
        public Builder setLoud(@PluginBuilderAttribute("isLoud") Boolean isLoud) {
            if (isLoud != null) {
                this.isLoud = isLoud;
            }
            return this;
        }

        /**
         * What it is made of.
         * <p>
         * Sets the metal.
         */
        public Builder setMetal(@PluginAttribute String metal) {
            this.metal = metal;
            return this;
        }

        /**
         * Who cast it.
         *
         * @param foundry its name
         */
        public Builder withFoundry(@PluginAttribute("foundry") String foundry) {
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

        /**
         * Sets how often it strikes.
         *
         * @param strokes the new value; {@code null} leaves it as it is
         * @return this instance
         */
        public Builder setStrokes(@PluginBuilderAttribute Integer strokes) {
            if (strokes != null) {
                this.strokes = strokes;
            }
            return this;
        }

        /**
         * @param weight the new value; {@code null} leaves it as it is
         * @return this instance
         */
        public Builder setWeight(@PluginBuilderAttribute Integer weight) {
            if (weight != null) {
                this.weight = weight;
            }
            return this;
        }

        /**
         * @param URL the new value
         * @return this instance
         */
        public Builder setURL(@PluginAttribute("URL") URL URL) {
            this.URL = URL;
            return this;
        }

        @Override
        public Bell build() {
            return new Bell();
        }
    }
}

final class Plain {
    private int size;

    /** Sets the size. */
    public Plain setSize(int size) {
        this.size = size;
        return this;
    }

    /** Sets {@code size}; {@code null} leaves it as it is. */
    public Plain setSize(@PluginBuilderAttribute Integer size) {
        if (size != null) {
            this.size = size;
        }
        return this;
    }
}
