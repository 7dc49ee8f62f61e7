package log4j3.anonymous;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Annotated {
    @PluginBuilderAttribute
    String annotated;

    public Annotated setAnnotated(String annotated) {
        this.annotated = annotated;
        return this;
    }
}
