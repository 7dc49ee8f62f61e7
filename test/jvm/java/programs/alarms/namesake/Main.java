package namesake;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import lombok.Getter;

/** The provider calls the `getConfig` of another class, and not the getter that Lombok writes. */
public class Main implements Callable<String> {
    static class Config {}

    static class Settings {
        <T> T getConfig(Class<T> type) { return type.cast(new Config()); }
    }

    static class Overlay {
        @Inject Overlay(Config config) {}
    }

    @Getter
    static class Plugin extends AbstractModule {
        @Inject private Overlay overlay;
        @Inject private Config config;

        @Provides Config provide(Settings settings) { return settings.getConfig(Config.class); }
    }

    public String call() {
        Plugin plugin = new Plugin();
        Guice.createInjector(plugin).injectMembers(plugin);
        return "configured " + (plugin.getConfig() != null);
    }
}
