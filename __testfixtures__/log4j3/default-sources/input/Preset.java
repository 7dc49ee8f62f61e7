package log4j3.default_sources;

import org.apache.logging.log4j.plugins.PluginFactory;

public class Preset {
    @PluginFactory
    public static Base.Builder newBuilder() {
        return new Base.Builder().setInOtherFactory(true);
    }
}
