package chain.java_family;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public abstract class Base<B extends Base<B>> implements Titled {
    @PluginBuilderAttribute
    private String title;

    @SuppressWarnings("unchecked")
    @Override
    public B setTitle(String title) {
        this.title = title;
        return (B) this;
    }

    public void setUntouched(String value) {}
}
