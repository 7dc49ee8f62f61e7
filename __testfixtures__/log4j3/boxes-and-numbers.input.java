package log4j3.boxes_and_numbers;

import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder {
    @PluginBuilderAttribute
    private Boolean keepAlive;

    @PluginBuilderAttribute
    private Integer timeout;

    @PluginBuilderAttribute
    private int size;

    @PluginBuilderAttribute
    private char separator;

    @PluginBuilderAttribute
    private Class<?> type;

    @PluginAttribute(defaultLong = 5)
    private long interval;

    @PluginAttribute(defaultBoolean = true)
    private boolean eager;

    public Builder setKeepAlive(boolean keepAlive) {
        this.keepAlive = Boolean.valueOf(keepAlive);
        return this;
    }

    public Builder setTimeout(Integer timeout) {
        this.timeout = timeout;
        return this;
    }

    public Builder setSize(int value) {
        size = value;
        return this;
    }
}
