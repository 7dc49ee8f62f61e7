// case: {"fragment": true, "options": {"annotations": [{"name": "com.acme.Setting", "to": "com.acme.params.Param", "nameArgument": "key", "companions": ["com.acme.Secret"], "whenAbsent": "passes-null"}, {"name": "com.acme.Wire", "place": "method", "nameArgument": "none", "whenAbsent": "skips"}], "stay": ["Audited"], "travel": ["com.acme.Scoped"]}}
package example;

import com.acme.Audited;
import com.acme.Scoped;
import com.acme.Secret;
import com.acme.Wire;
import com.acme.params.Param;

public class Options {
    private String token;
    private int retries = 3;
    @Audited private Runnable task;

    public Options setToken(@Param(key = "token") @Secret String value) {
        this.token = value;
        return this;
    }

    public Options setRetries(@Param Integer retries) {
        if (retries != null) {
            this.retries = retries;
        }
        return this;
    }

    @Wire
    @Scoped
    public Options setTask(Runnable task) {
        this.task = task;
        return this;
    }
}
