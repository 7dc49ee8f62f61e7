package logger;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import java.util.logging.Logger;
import org.jboss.weld.environment.se.Weld;

/** One helper asks the point only for its class, and the other for the member's name. */
public class Main implements Callable<String> {
    @Dependent
    public static class Producers {
        @Produces Logger logger(InjectionPoint point) { return Logger.getLogger(nameOf(point)); }

        @Produces String label(InjectionPoint point) { return Names.of("the ", point); }

        private String nameOf(InjectionPoint point) { return point.getMember().getDeclaringClass().getSimpleName(); }
    }

    static class Names {
        static String of(String prefix, InjectionPoint where) { return prefix + where.getMember().getName(); }
    }

    @Dependent
    public static class Shop {
        @Inject private Logger log;
        @Inject private String label;
    }

    public String call() {
        try (var container = new Weld().disableDiscovery().beanClasses(Producers.class, Shop.class).initialize()) {
            Shop shop = container.select(Shop.class).get();
            return shop.log.getName() + " " + shop.label;
        }
    }
}
