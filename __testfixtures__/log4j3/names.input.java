package log4j3.names;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    static final String ATTR_ID = "id";

    @PluginBuilderAttribute
    private boolean follow;

    @PluginBuilderAttribute(sensitive = true)
    private String password;

    @PluginBuilderAttribute(ATTR_ID)
    private String identifier;

    @PluginBuilderAttribute("")
    private String text;

    @PluginBuilderAttribute
    private boolean isUnicode;

    @PluginBuilderAttribute
    private String target;

    public Builder setFollow(boolean shouldFollow) {
        this.follow = shouldFollow;
        return this;
    }

    public Builder setPassword(String secret) {
        this.password = secret;
        return this;
    }

    public Builder setMatchString(String match) {
        this.text = match;
        return this;
    }

    @Deprecated
    public Builder withTarget(String target) {
        this.target = target;
        return this;
    }

    public Builder setTarget(String target) {
        this.target = target;
        return this;
    }
}
