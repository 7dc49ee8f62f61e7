// case: {"options": {"whenAbsent": "skips"}, "expect": ["follow runtime-must-skip", "host constraint-with-default"]}
package log4j3.when_absent_skips;

import java.util.Objects;
import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.validation.constraints.Required;

public final class Builder {
    private boolean follow;
    private boolean append = true;
    private int size = 8192;
    private Boolean locking;
    private long timeout;
    private String section = "ctx";
    private String format = "plain";
    @PluginBuilderAttribute @Required private String host = "localhost";
    private int retries = 3;

    public Builder setFollow(@PluginAttribute boolean follow) { this.follow = follow; return this; }

    public Builder setAppend(@PluginBuilderAttribute boolean append) { this.append = append; return this; }

    public Builder setSize(@PluginBuilderAttribute int size) { this.size = size; return this; }

    public Builder setLocking(@PluginBuilderAttribute boolean locking) { this.locking = locking; return this; }

    public Builder setTimeout(@PluginBuilderAttribute Long timeout) { this.timeout = timeout; return this; }

    public Builder setSection(@PluginBuilderAttribute String section) { this.section = section; return this; }

    public Builder setHost(String host) { this.host = host; return this; }

    public Builder setFormat(@PluginBuilderAttribute String format) {
        this.format = Objects.requireNonNull(format);
        return this;
    }

    public Builder setRetries(@PluginBuilderAttribute int retries) {
        this.retries = retries;
        return this;
    }

    Builder clearSection() {
        return setSection(null);
    }
}
