// case: {"options": {"whenAbsent": "skips", "compat": "none"}, "expect": ["follow runtime-must-skip"]}
package log4j3.when_absent_skips_extensible;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Builder<B extends Builder<B>> {
    @PluginBuilderAttribute private boolean follow;

    @SuppressWarnings("unchecked")
    public B setFollow(final boolean shouldFollow) {
        this.follow = shouldFollow;
        return (B) this;
    }
}
