// case: {"expect": ["method null-keeps-default"]}
package log4j3.defaults;

import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    private boolean append = true;

    /** The HTTP method. */
    private String method = "POST";

    private String charset = "UTF-8";

    private String header = null;

    private boolean locking = false;

    public Builder setAppend(final boolean append) {
        this.append = append;
        return this;
    }

    public Builder setAppend(@PluginBuilderAttribute final Boolean append) {
        if (append != null) {
            this.append = append;
        }
        return this;
    }

    public Builder setMethod(@PluginBuilderAttribute final String method) {
        if (method != null) {
            this.method = method; // upper case
        }
        return this;
    }

    public Builder setCharset(@PluginBuilderAttribute final String charset) {
        if (charset != null) {
            this.charset = charset;
        }
        return this;
    }

    public Builder setHeader(@PluginAttribute final String header) {
        this.header = header;
        return this;
    }

    public Builder setLocking(@PluginAttribute final boolean locking) {
        this.locking = locking;
        return this;
    }
}
