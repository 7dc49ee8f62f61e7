package strip_is.java_callers;

import java.io.IOException;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

/** Start with {@link #setIsUnicode(boolean)}. */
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
    public B setIsUnicode(final boolean isUnicode) {
        this.isUnicode = isUnicode;
        return asBuilder();
    }

    public B setIsUnicode(final String... words) throws IOException {
        return setIsUnicode(words.length > 0);
    }
}
