package bridged;

import jakarta.annotation.PostConstruct;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** javac repeats the public setter of `Base` in `Shop`, where Spring would call it after the fields of `Shop`. */
public class Main implements Callable<String> {
    static class Base {
        @Value("3") int size;

        public void setSize(int size) { this.size = size; }
    }

    public static class Shop extends Base {
        // field-to-setter-ignore
        @Autowired private Shelf shelf;
    }

    static class Shelf {
        @Autowired private Shop shop;
        private int seen;

        @PostConstruct void init() { seen = shop.size; }
    }

    public String call() {
        return "size " + new AnnotationConfigApplicationContext(Shop.class, Shelf.class).getBean(Shelf.class).seen;
    }
}
