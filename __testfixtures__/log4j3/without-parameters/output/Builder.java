package log4j3.without_parameters;

import org.apache.logging.log4j.plugins.PluginAttribute;

public class Builder {
    private boolean follow;

    public Builder setFollow(@PluginAttribute("follow") boolean follow) {
        this.follow = follow;
        return this;
    }
}
