// case: {"fragment": true, "options": {"whenAbsent": "passes-null", "annotations": [{"name": "com.acme.Setting"}, {"name": "com.acme.Wire", "whenAbsent": "skips"}]}}
package example;

import com.acme.Setting;
import com.acme.Wire;

public class Options {
    private String region = "north";
    private String zone = "a";

    public Options setRegion(@Setting String region) {
        if (region != null) {
            this.region = region;
        }
        return this;
    }

    public Options setZone(@Wire String zone) {
        this.zone = zone;
        return this;
    }
}
