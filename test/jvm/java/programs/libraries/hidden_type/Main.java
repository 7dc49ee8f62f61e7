package hidden_type;

import hidden_type.base.Base;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import java.util.concurrent.Callable;

/** The proxy of `Shop` lies in this package, which cannot see the type that its superclass injects. */
public class Main implements Callable<Object> {
    @ApplicationScoped
    public static class Shop extends Base {}

    @Override
    public Object call() throws Exception {
        var initializer = SeContainerInitializer.newInstance().disableDiscovery();
        try (var container = initializer.addBeanClasses(Shop.class, Class.forName("hidden_type.base.Helper")).initialize()) {
            return container.select(Shop.class).get().greet();
        }
    }
}
