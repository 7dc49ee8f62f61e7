// case: {"expect": ["setOnSetter suppressed", "setReturnType suppressed", "onClass processor-rejects-setter", "onSetter processor-rejects-setter", "returnType processor-rejects-setter", "_size processor-rejects-setter", "wildcard processor-rejects-setter", "issuer processor-rejects-setter", "onClass log4j2-fields-only", "onSetter log4j2-fields-only", "returnType log4j2-fields-only", "_size log4j2-fields-only", "wildcard log4j2-fields-only", "issuer log4j2-fields-only", "honoured log4j2-fields-only", "xPos log4j2-fields-only", "raw log4j2-fields-only", "own log4j2-fields-only", "variable log4j2-fields-only"]}
package log4j2.processor_forms;

import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;

public class Forms {
    @SuppressWarnings("log4j.public.setter")
    public static class OnClass {
        @PluginBuilderAttribute private int onClass;
    }

    public static class Suppressed {
        @PluginBuilderAttribute private int onSetter;
        @PluginBuilderAttribute private int returnType;

        @SuppressWarnings({"unused", "log4j.public.setter"})
        @PluginBuilderAttribute private int honoured;

        @SuppressWarnings("log4j.public.setter")
        public void setOnSetter(int onSetter) { this.onSetter = onSetter; }

        @SuppressWarnings("log4j.return.type")
        public void setReturnType(int returnType) { this.returnType = returnType; }
    }

    public static class Spelled {
        @PluginBuilderAttribute private int _size;
        @PluginBuilderAttribute private int xPos;
        @PluginBuilderAttribute private int issuer;

        public Spelled setSize(int size) { this._size = size; return this; }

        public Spelled setxPos(int xPos) { this.xPos = xPos; return this; }
    }

    public static class Generic<B extends Generic<B>> {
        @PluginBuilderAttribute private int wildcard;
        @PluginBuilderAttribute private int raw;
        @PluginBuilderAttribute private int own;
        @PluginBuilderAttribute private int variable;

        public Generic<?> setWildcard(int wildcard) { this.wildcard = wildcard; return this; }

        public Generic setRaw(int raw) { this.raw = raw; return this; }

        public Generic<B> setOwn(int own) { this.own = own; return this; }

        public B setVariable(int variable) { this.variable = variable; return (B) this; }
    }
}
