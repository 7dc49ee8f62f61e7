// case: {"options": {"whenAbsent": "skips", "compat": "none"}, "expect": ["follow runtime-must-skip"]}
package log4j3.when_absent_skips_extensible;

import org.apache.logging.log4j.plugins.PluginAttribute;

public class Builder<B extends Builder<B>> {
    private boolean follow;

    @SuppressWarnings("unchecked")
    public B setFollow(@PluginAttribute("follow") final boolean shouldFollow) {
        this.follow = shouldFollow;
        return (B) this;
    }
}
