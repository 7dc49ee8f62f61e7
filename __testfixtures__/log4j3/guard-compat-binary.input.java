// case: {"options": {"compat": "binary"}}
package log4j3.guard_compat_binary;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public final class Builder {
    @PluginBuilderAttribute private String target = "out";
    @PluginBuilderAttribute private String guarded = "out";

    public Builder setTarget(String target) { this.target = target; return this; }

    public Builder setGuarded(String guarded) {
        if (guarded != null) {
            this.guarded = guarded;
        }
        return this;
    }
}
