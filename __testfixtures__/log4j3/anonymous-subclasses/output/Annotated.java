package log4j3.anonymous;

import org.apache.logging.log4j.plugins.PluginBuilderAttribute;

public class Annotated {
    String annotated;

    public Annotated setAnnotated(@PluginBuilderAttribute String annotated) {
        if (annotated != null) {
            this.annotated = annotated;
        }
        return this;
    }
}
