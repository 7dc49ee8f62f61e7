package example;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.validation.constraints.Required;

public class ConsoleBuilder {
    @PluginBuilderAttribute
    private boolean follow;

    @PluginBuilderAttribute
    private int bufferSize = 8192;

    @PluginBuilderAttribute
    @Required
    private String target = "SYSTEM_OUT";

    public ConsoleBuilder setFollow(boolean follow) {
        this.follow = follow;
        return this;
    }

    public ConsoleBuilder setBufferSize(int bufferSize) {
        this.bufferSize = bufferSize;
        return this;
    }
}
