// case: {"expect": ["host constraint-with-default", "port constraint-with-default"]}
package log4j3.constraints;

import org.apache.logging.log4j.core.config.AppenderRef;
import org.apache.logging.log4j.plugins.PluginAliases;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.PluginElement;
import org.apache.logging.log4j.plugins.validation.constraints.Required;
import org.apache.logging.log4j.plugins.validation.constraints.ValidHost;
import org.apache.logging.log4j.plugins.validation.constraints.ValidPort;

public class Builder {
    @PluginBuilderAttribute
    @ValidHost
    private String host = "localhost";

    @PluginBuilderAttribute
    @ValidPort
    private int port;

    private String fileName;

    private AppenderRef[] refs = {};

    public Builder setRefs(@PluginElement @Required AppenderRef... refs) {
        this.refs = refs;
        return this;
    }

    public Builder setFileName(@PluginBuilderAttribute @PluginAliases({"file", "path"}) @Required(message = "No file name") String fileName) {
        this.fileName = fileName;
        return this;
    }
}
