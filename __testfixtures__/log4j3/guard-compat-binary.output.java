// case: {"options": {"compat": "binary"}}
package log4j3.guard_compat_binary;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public final class Builder {
    private String target = "out";
    private String guarded = "out";

    public Builder setTarget(String target) { this.target = target; return this; }

    public Builder injectTarget(@PluginBuilderAttribute("target") String target) {
        if (target != null) {
            this.target = target;
        }
        return this;
    }

    public Builder setGuarded(@PluginBuilderAttribute String guarded) {
        if (guarded != null) {
            this.guarded = guarded;
        }
        return this;
    }
}
