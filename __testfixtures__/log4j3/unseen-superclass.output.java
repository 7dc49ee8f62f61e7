// case: {"expect": ["topic unseen-superclass"]}
package log4j3.unseen_superclass;

import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.plugins.PluginAttribute;

public class Builder<B extends Builder<B>> extends AbstractAppender.Builder<B> {
    private String topic;

    private String key;

    public B setKey(@PluginAttribute final String key) {
        this.key = key;
        return asBuilder();
    }

    public B setTopic(@PluginAttribute final String topic) {
        this.topic = topic;
        return asBuilder();
    }

    void log(final String @Tag ... parts) {}

    @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
    @interface Tag {}
}
