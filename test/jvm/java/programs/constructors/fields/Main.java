package fields;

import jakarta.annotation.Resource;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import lombok.Setter;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Component;

/** Only a field that can be final reaches the constructor. */
public class Main implements Callable<String> {
    @Component
    static class Store {}

    @Component
    static class Shop {
        @Autowired private Store plain;
        @Value("${size:3}") int size;
        @Value("#{null}") private String nothing;
        @Autowired(required = false) private Runnable optional;
        @Value("#{null}") private String preset = "preset";
        @Autowired private Store replaced;
        @Autowired private volatile Store shared;
        @Autowired private Store captured;
        @Autowired private Store early;
        @Autowired @Setter private Store byLombok;
        @Resource private Store store;

        private final Supplier<Store> lookUp = () -> captured;
        private final boolean wasEmpty;

        Shop() {
            wasEmpty = isEmpty();
        }

        boolean isEmpty() { return early == null; }

        void clear() {
            Store plain = null;
            replaced = plain;
        }
    }

    public String call() {
        Shop shop = new AnnotationConfigApplicationContext(Store.class, Shop.class).getBean(Shop.class);
        shop.clear();
        shop.setByLombok(null);
        return List.of(shop.plain != null, shop.size, "" + shop.nothing, shop.optional == null, shop.preset, shop.replaced == null,
                shop.shared != null, shop.lookUp.get() != null, shop.wasEmpty, shop.store != null).toString();
    }
}
