package choice;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.stereotype.Component;

/** A parameter gets the bean that its field got, also behind a proxy and in a configuration. */
public class Main implements Callable<String> {
    record Store(String name) {}

    @Configuration
    static class Stores {
        @Value("${prefix:the-}") private String prefix;

        @Bean Store live() { return new Store(prefix + "live"); }
        @Bean Store archive() { return new Store(prefix + "archive"); }
    }

    @Component
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    static class Shop {
        @Autowired private Store archive;
        @Autowired @Qualifier("live") private Store qualified;
        @Inject @Named("archive") private Store named;
        @Autowired private List<Store> all;
        @Autowired private Optional<Runnable> none;

        public String show() { return List.of(archive.name(), qualified.name(), named.name(), all.size(), none).toString(); }
    }

    @Component
    static class Till {
        @Autowired private Store archive;
        private final Store live;
        @Value("${size:3}") private int size;

        @Autowired
        Till(Store live) {
            this.live = live;
        }
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext(Stores.class, Shop.class, Till.class);
        Till till = context.getBean(Till.class);
        return context.getBean(Shop.class).show() + " " + List.of(till.archive.name(), till.live.name(), till.size);
    }
}
