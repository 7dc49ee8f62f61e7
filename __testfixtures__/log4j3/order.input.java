// case: {"expect": ["first consumption-order", "any consumption-order", "base injection-order", "inner moves-with-another", "outer setter-has-logic"]}
package log4j3.order;

import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.Layout;
import org.apache.logging.log4j.plugins.Inject;
import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginElement;

public class Order {
    public static class TwoOfAKind {
        @PluginElement private Layout first;
        @PluginElement private Layout second;
        @PluginElement private Filter filter;
    }

    public static class FieldAndMethod {
        @PluginElement private Filter any;
        private Filter other;

        public FieldAndMethod setOther(@PluginElement Filter other) {
            this.other = other;
            return this;
        }
    }

    public static class Reader {
        @PluginBuilderAttribute private String base;
        @PluginBuilderAttribute private String late;
        private String path;

        public Reader setPath(@PluginAttribute String path) {
            this.path = resolve(path);
            return this;
        }

        private String resolve(String path) {
            return base + "/" + path;
        }

        @Inject
        void finish() {
            path += late;
        }
    }

    public static class Parent {
        @PluginElement private Layout outer;

        public Parent setOuter(Layout outer) {
            this.outer = java.util.Objects.requireNonNull(outer);
            return this;
        }
    }

    public static class Child extends Parent {
        @PluginElement private Layout inner;
    }
}
