package alarms;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Code that only seems to run during injection, each piece with a twin that does. */
public class Main implements Callable<String> {
    static final List<String> SEEN = new ArrayList<>();

    interface Lookup {
        String find();
    }

    @Configuration
    static class IdleLambda {
        @Value("idle") private String FIRST;
        @Autowired private Keeper SECOND;

        @Bean Lookup lookup() { return () -> FIRST; }
    }

    static class Keeper {
        @Autowired private Lookup lookup;
    }

    interface Greeting {
        String greet();
    }

    @Configuration
    static class CalledLambda {
        @Value("called") private String FIRST;
        @Autowired private Caller SECOND;

        @Bean Greeting greeting() { return () -> FIRST; }
    }

    static class Caller {
        @Autowired private Greeting greeting;

        @PostConstruct void init() { SEEN.add(greeting.greet()); }
    }

    @Configuration
    static class PassedLambda {
        @Value("passed") private String FIRST;
        @Autowired private Passer SECOND;

        @Bean Supplier<String> fallback() { return () -> FIRST; }
    }

    static class Passer {
        @Autowired private Supplier<String> fallback;

        @PostConstruct void init() { SEEN.add(Optional.<String>empty().orElseGet(fallback)); }
    }

    static class Texts {
        String describe() { return "texts"; }
    }

    /** Spring fills every `@Resource` before any `@Autowired`, and `texts.describe()` is not this class's. */
    static class TwoPasses {
        @Resource private Texts FIRST;
        @Value("own") private String SECOND;

        @Autowired void start(Texts texts) { SEEN.add(FIRST.describe() + " " + texts.describe()); }

        String describe() { return SECOND; }
    }

    static class Radio {
        void cast(Shop shop) { SEEN.add("stocked " + shop.isStocked()); }
    }

    static class Shop {
        @Autowired void join(Radio radio) { radio.cast(this); }

        @Autowired private Texts FIRST;

        boolean isStocked() { return FIRST != null; }
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext(IdleLambda.class, Keeper.class, CalledLambda.class, Caller.class, PassedLambda.class, Passer.class, Texts.class, TwoPasses.class, Radio.class, Shop.class);
        return SEEN + " " + context.getBean(Lookup.class).find();
    }
}
