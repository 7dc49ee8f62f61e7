// case: {"expect": ["text setter-not-public"]}
package log4j3.other_annotations;

import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.plugins.PluginConfiguration;
import org.apache.logging.log4j.core.config.plugins.PluginLoggerContext;
import org.apache.logging.log4j.plugins.Inject;
import org.apache.logging.log4j.plugins.Node;
import org.apache.logging.log4j.plugins.PluginNode;
import org.apache.logging.log4j.plugins.PluginValue;
import org.apache.logging.log4j.plugins.validation.constraints.Required;

public class Builder {
    private String text;

    private Node node;

    private Configuration config;

    private LoggerContext context;

    private Configuration configuration;

    private String header, footer;

    Builder setText(@PluginValue String content) {
        this.text = content;
        return this;
    }

    public Builder setNode(@PluginNode Node node) {
        this.node = node;
        return this;
    }

    public Builder setConfig(@PluginConfiguration Configuration config) {
        this.config = config;
        return this;
    }

    public Builder setContext(@PluginLoggerContext LoggerContext context) {
        this.context = context;
        return this;
    }

    @Inject
    public Builder setConfiguration(@Required Configuration configuration) {
        this.configuration = configuration;
        return this;
    }

    public Builder setHeader(@org.apache.logging.log4j.plugins.PluginAttribute String header) {
        this.header = header;
        return this;
    }

    public Builder setFooter(@org.apache.logging.log4j.plugins.PluginAttribute String footer) {
        this.footer = footer;
        return this;
    }
}
