// case: {"options": {"allSetters": true, "steps": ["strip-is-prefix"]}, "expect": ["setIsActive wire-name", "setIsAdmin wire-name"]}
package strip_is.wire_names;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

class Bean {
    private boolean isActive;

    public boolean getIsActive() {
        return isActive;
    }

    public void setIsActive(boolean isActive) {
        this.isActive = isActive;
    }
}

@JsonIgnoreProperties(ignoreUnknown = true)
class Json {
    public void setIsAdmin(boolean isAdmin) {}

    @JsonProperty("isNamed")
    public void setIsNamed(boolean isNamed) {}
}
