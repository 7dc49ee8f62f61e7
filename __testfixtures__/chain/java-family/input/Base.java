package chain.java_family;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public abstract class Base<B extends Base<B>> implements Titled {
    @PluginBuilderAttribute
    private String title;

    @Override
    public void setTitle(String title) {
        this.title = title;
    }

    public void setUntouched(String value) {}
}
