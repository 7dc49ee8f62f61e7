package example.done;

import org.apache.logging.log4j.plugins.PluginAttribute;

public class Done {
    private String title;

    public Done setTitle(@PluginAttribute String title) {
        this.title = title;
        return this;
    }
}
