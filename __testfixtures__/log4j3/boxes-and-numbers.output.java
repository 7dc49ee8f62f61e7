package log4j3.boxes_and_numbers;

import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    private Boolean keepAlive;

    private Integer timeout;

    private int size;

    private char separator;

    private Class<?> type;

    private long interval;

    private boolean eager;

    public Builder setKeepAlive(boolean keepAlive) {
        this.keepAlive = Boolean.valueOf(keepAlive);
        return this;
    }

    public Builder setKeepAlive(@PluginBuilderAttribute Boolean keepAlive) {
        this.keepAlive = keepAlive;
        return this;
    }

    public Builder setTimeout(@PluginBuilderAttribute Integer timeout) {
        this.timeout = timeout;
        return this;
    }

    public Builder setSize(int value) {
        size = value;
        return this;
    }

    public Builder setSize(@PluginBuilderAttribute Integer size) {
        if (size != null) {
            this.size = size;
        }
        return this;
    }

    public Builder setSeparator(@PluginBuilderAttribute Character separator) {
        if (separator != null) {
            this.separator = separator;
        }
        return this;
    }

    public Builder setType(@PluginBuilderAttribute Class<?> type) {
        this.type = type;
        return this;
    }

    public Builder setInterval(@PluginAttribute(defaultLong = 5) Long interval) {
        if (interval != null) {
            this.interval = interval;
        }
        return this;
    }

    public Builder setEager(@PluginAttribute(defaultBoolean = true) boolean eager) {
        this.eager = eager;
        return this;
    }
}
