package producer_field;

import jakarta.annotation.Resource;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;

/** No application server fills the resource here, so the field offers the value that it starts with. */
public class Main implements Callable<Object> {
    public static class Resources {
        @Produces
        @Resource(lookup = "java:app/greeting")
        private String greeting = "hello";
    }

    public static class Shop {
        @Inject
        private String greeting;
    }

    @Override
    public Object call() {
        var initializer = SeContainerInitializer.newInstance().disableDiscovery();
        try (var container = initializer.addBeanClasses(Resources.class, Shop.class).initialize()) {
            return container.select(Shop.class).get().greeting;
        }
    }
}
