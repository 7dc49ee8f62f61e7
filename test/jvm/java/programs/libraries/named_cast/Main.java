package named_cast;

import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** A method that is called `cast` looks at the bean that it is given. */
public class Main implements Callable<Object> {
    static class Store {}

    static class Radio {
        String news;

        void cast(Shop shop) {
            news = "stocked " + (shop.store != null);
        }
    }

    static class Shop {
        @Autowired
        void join(Radio radio) {
            radio.cast(this);
        }

        @Autowired
        private Store store;

        void setStore(Store store) {
            this.store = store;
        }
    }

    @Override
    public Object call() {
        return new AnnotationConfigApplicationContext(Store.class, Radio.class, Shop.class).getBean(Radio.class).news;
    }
}
