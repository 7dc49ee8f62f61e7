// case: {"fragment": true, "options": {"annotations": [{"name": "com.acme.Setting", "to": "com.acme.params.Param", "nameArgument": "key", "companions": ["com.acme.Secret"], "whenAbsent": "passes-null"}, {"name": "com.acme.Wire", "place": "method", "nameArgument": "none", "whenAbsent": "skips"}], "stay": ["Audited"], "travel": ["com.acme.Scoped"]}}
package example;

import com.acme.Audited;
import com.acme.Scoped;
import com.acme.Secret;
import com.acme.Setting;
import com.acme.Wire;

public class Options {
    @Setting @Secret private String token;
    @Setting private int retries = 3;
    @Wire @Audited @Scoped private Runnable task;

    public Options setToken(String value) {
        this.token = value;
        return this;
    }
}
