package log4j3.without_parameters;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    @PluginBuilderAttribute
    private boolean follow;
}
