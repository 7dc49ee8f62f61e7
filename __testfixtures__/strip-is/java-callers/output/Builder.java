package strip_is.java_callers;

import java.io.IOException;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

/** Start with {@link #setUnicode(boolean)}. */
public class Builder<B extends Builder<B>> implements Encodes {
    @PluginBuilderAttribute
    private boolean isUnicode;

    public static <B extends Builder<B>> B newBuilder() {
        return new Builder<B>().asBuilder();
    }

    @SuppressWarnings("unchecked")
    public B asBuilder() {
        return (B) this;
    }

    public String name() {
        return "builder";
    }

    @Override
    public B setUnicode(final boolean isUnicode) {
        this.isUnicode = isUnicode;
        return asBuilder();
    }

    /** @deprecated Use {@link #setUnicode(boolean)}. */
    @Deprecated
    public B setIsUnicode(final boolean isUnicode) {
        return setUnicode(isUnicode);
    }

    public B setUnicode(final String... words) throws IOException {
        return setUnicode(words.length > 0);
    }

    /** @deprecated Use {@link #setUnicode(String[])}. */
    @Deprecated
    public B setIsUnicode(final String... words) throws IOException {
        return setUnicode(words);
    }
}
