// case: {"options": {"whenAbsent": "skips"}, "expect": ["follow runtime-must-skip", "host constraint-with-default"]}
package log4j3.when_absent_skips;

import java.util.Objects;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.validation.constraints.Required;

public final class Builder {
    @PluginBuilderAttribute private boolean follow;
    @PluginBuilderAttribute private boolean append = true;
    @PluginBuilderAttribute private int size = 8192;
    @PluginBuilderAttribute private Boolean locking;
    @PluginBuilderAttribute private long timeout;
    @PluginBuilderAttribute private String section = "ctx";
    @PluginBuilderAttribute private String format = "plain";
    @PluginBuilderAttribute @Required private String host = "localhost";
    @PluginBuilderAttribute private int retries = 3;

    public Builder setFollow(boolean follow) { this.follow = follow; return this; }

    public Builder setAppend(boolean append) { this.append = append; return this; }

    public Builder setSize(int size) { this.size = size; return this; }

    public Builder setLocking(boolean locking) { this.locking = locking; return this; }

    public Builder setTimeout(Long timeout) { this.timeout = timeout; return this; }

    public Builder setSection(String section) { this.section = section; return this; }

    public Builder setHost(String host) { this.host = host; return this; }

    public Builder setFormat(String format) {
        this.format = Objects.requireNonNull(format);
        return this;
    }

    Builder clearSection() {
        return setSection(null);
    }
}
