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
    @PluginValue
    private String text;

    @PluginNode
    private Node node;

    @PluginConfiguration
    private Configuration config;

    @PluginLoggerContext
    private LoggerContext context;

    @Inject
    @Required
    private Configuration configuration;

    @org.apache.logging.log4j.plugins.PluginBuilderAttribute
    private String header, footer;

    Builder setText(String content) {
        this.text = content;
        return this;
    }
}
