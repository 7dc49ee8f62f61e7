// case: {"fragment": true}
package example;

import com.acme.Inject;
import com.acme.PluginAttribute;

public class Builder {
    @PluginAttribute private String title;
    @Inject private Object service;
}
