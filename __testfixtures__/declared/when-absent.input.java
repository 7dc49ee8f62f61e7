// case: {"fragment": true, "options": {"whenAbsent": "passes-null", "annotations": [{"name": "com.acme.Setting"}, {"name": "com.acme.Wire", "whenAbsent": "skips"}]}}
package example;

import com.acme.Setting;
import com.acme.Wire;

public class Options {
    @Setting private String region = "north";
    @Wire private String zone = "a";
}
