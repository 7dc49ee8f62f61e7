// case: {"expect": ["method null-keeps-default"]}
package log4j3.defaults;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    @PluginBuilderAttribute
    private boolean append = true;

    /** The HTTP method. */
    @PluginBuilderAttribute
    private String method = "POST";

    @PluginBuilderAttribute
    private String charset = "UTF-8";

    @PluginBuilderAttribute
    private String header = null;

    @PluginBuilderAttribute
    private boolean locking = false;

    public Builder setAppend(final boolean append) {
        this.append = append;
        return this;
    }

    public Builder setMethod(final String method) {
        this.method = method; // upper case
        return this;
    }

    public Builder setCharset(final String charset) {
        if (charset != null) {
            this.charset = charset;
        }
        return this;
    }
}
