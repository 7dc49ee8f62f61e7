// case: {"expect": ["properties bridge-method", "label null-keeps-default", "title null-keeps-default"]}
package log4j3.bridges;

import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginElement;

public class Bridges {
    abstract static class Hidden {
        private String label;
        private boolean flag;
        @PluginElement private Property[] properties;

        public Hidden setLabel(@PluginBuilderAttribute String label) {
            if (label != null) {
                this.label = label;
            }
            return this;
        }

        public Hidden setFlag(@PluginBuilderAttribute Boolean flag) {
            if (flag != null) {
                this.flag = flag;
            }
            return this;
        }
    }

    public static class Shown extends Hidden {}

    public interface Titled {
        Titled setTitle(String title);
    }

    public static class Covariant implements Titled {
        private String title;

        @Override
        public Covariant setTitle(@PluginBuilderAttribute String title) {
            if (title != null) {
                this.title = title;
            }
            return this;
        }
    }
}
