package example;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class ConsoleBuilder {
    @PluginBuilderAttribute
    private boolean follow;

    public ConsoleBuilder setFollow(boolean follow) {
        this.follow = follow;
        return this;
    }
}
