package guice;

import com.google.inject.Guice;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Callable;

/** Guice needs `@Inject` on the constructor. */
public class Main implements Callable<String> {
    static class Store {}

    @Singleton
    static class Shop {
        @Inject Store store;
        @Inject @Named("title") String title;
        @com.google.inject.Inject(optional = true) Runnable optional;
        @Inject Till till;
        @Inject Provider<Clerk> clerks;
    }

    static class Till {
        @Inject Store store;
        final String title;

        @Inject
        Till(@Named("title") String title) {
            this.title = title;
        }
    }

    static class Clerk { @Inject Shop shop; }
    @Singleton static class Hen { @Inject Egg egg; }
    @Singleton static class Egg { @Inject Hen hen; }
    static class Filled { @Inject Store store; }

    public String call() {
        var injector = Guice.createInjector(binder -> binder.bindConstant().annotatedWith(Names.named("title")).to("corner"));
        Shop shop = injector.getInstance(Shop.class);
        Hen hen = injector.getInstance(Hen.class);
        Filled filled = new Filled();
        injector.injectMembers(filled);
        return List.of(shop.title, shop.store != null, shop.till.title, shop.till.store != null, shop.clerks.get().shop == shop,
                hen.egg.hen == hen, filled.store != null).toString();
    }
}
