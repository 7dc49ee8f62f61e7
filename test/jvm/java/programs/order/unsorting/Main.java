package unsorting;

import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** One method with only `@Value` or `@Inject` would put the methods that exist in the order of reflection. */
public class Main implements Callable<String> {
    static class Store {}

    static class Shop {
        @Value("3") private int size;
        @Inject private Store spare;
        private String calls = "";

        @Autowired void FIRST(Store store) { calls += "1"; }

        @Autowired void SECOND(Store store) { calls += "2"; }

        @Autowired void THIRD(Store store) { calls += "3"; }
    }

    public String call() {
        Shop shop = new AnnotationConfigApplicationContext(Store.class, Shop.class).getBean(Shop.class);
        return shop.calls + " " + shop.size + " " + (shop.spare != null);
    }
}
