// case: {"expect": ["properties bridge-method", "label null-keeps-default", "title null-keeps-default"]}
package log4j3.bridges;

import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginElement;

public class Bridges {
    abstract static class Hidden {
        @PluginBuilderAttribute private String label;
        @PluginBuilderAttribute private boolean flag;
        @PluginElement private Property[] properties;

        public Hidden setLabel(String label) {
            this.label = label;
            return this;
        }
    }

    public static class Shown extends Hidden {}

    public interface Titled {
        Titled setTitle(String title);
    }

    public static class Covariant implements Titled {
        @PluginBuilderAttribute private String title;

        @Override
        public Covariant setTitle(String title) {
            this.title = title;
            return this;
        }
    }
}
