package lomboks;

import java.util.List;
import java.util.concurrent.Callable;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

/** Lombok's constructor is used unless it would drop an annotation. */
public class Main implements Callable<String> {
    record Store(String name) {}

    @Configuration
    static class Stores {
        @Bean Store live() { return new Store("live"); }
        @Bean Store archive() { return new Store("archive"); }
    }

    @Component
    @RequiredArgsConstructor
    static class Kept {
        private final Store live;
        @Autowired private Store archive;
    }

    @Component
    @RequiredArgsConstructor
    static class Replaced {
        private final Store live;
        @Autowired @Qualifier("archive") private Store store;
        @Value("${size:3}") private int size;
    }

    @Component
    static class Added {
        @Autowired private Store archive;
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext(Stores.class, Kept.class, Replaced.class, Added.class);
        Replaced replaced = context.getBean(Replaced.class);
        return List.of(context.getBean(Kept.class).archive.name(), replaced.live.name(), replaced.store.name(), replaced.size,
                context.getBean(Added.class).archive.name()).toString();
    }
}
