// case: {"options": {"bestEffort": true}, "expect": ["host constraint-with-default", "level setter-has-logic", "level default-overwritten"]}
package log4j3.best_effort;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.plugins.validation.constraints.Required;

public class Builder {
    @PluginBuilderAttribute
    @Required
    private String host = "localhost";

    @PluginBuilderAttribute
    private String level = "INFO";

    public Builder setLevel(String level) {
        this.level = level.toUpperCase();
        return this;
    }
}
