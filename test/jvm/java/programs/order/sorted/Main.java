package sorted;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lombok.Setter;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Scope;

/** Shows the order of injection in ways that no analysis sees: each part is made for one point, and says when. */
public class Main implements Callable<String> {
    static final List<String> SEEN = new ArrayList<>();

    static class Part {
        Part() { SEEN.add(getClass().getSimpleName()); }
    }

    @Scope("prototype") static class A extends Part {}
    @Scope("prototype") static class B extends Part {}
    @Scope("prototype") static class C extends Part {}
    @Scope("prototype") static class D extends Part {}

    /** The setters that exist stand in another order than their fields, and one of them behind an injected method. */
    static class Shuffled {
        @Autowired private A FIRST;
        @Setter @Autowired private B SECOND;
        @Inject private C THIRD;
        @Autowired private D last;

        void setLast(D last) { this.last = last; } // Stays with its method.

        /** So does this. */
        void setTHIRD_UPPER(C THIRD) { this.THIRD = THIRD; }

        @Autowired void start() { SEEN.add("started " + (FIRST != null && SECOND != null && THIRD != null && last != null)); }

        public void setFIRST_UPPER(A FIRST) { this.FIRST = FIRST; }
    }

    /** Spring sorts by name, so it cannot tell these setters apart. */
    static class Overloaded {
        @Autowired private A FIRST;
        @Autowired private B SECOND;
        @Autowired private C THIRD;

        void use(C THIRD) { this.THIRD = THIRD; }

        void use(A FIRST) { this.FIRST = FIRST; }
    }

    static class Settings {
        @Value("1") private int FIRST;
        @Value("2") private int SECOND;
        @Autowired private Admin admin;
        @Value("3") private int THIRD;

        String all() { return FIRST + " " + SECOND + " " + THIRD; }
    }

    static class Admin {
        @Autowired private Settings settings;

        @PostConstruct void init() { SEEN.add(settings.all()); }
    }

    static class Radio {
        void cast(Shop shop) { SEEN.add("stocked " + shop.isStocked()); }
    }

    static class Shop {
        @Autowired void join(Radio radio) { radio.cast(this); }

        @Autowired private A FIRST;

        boolean isStocked() { return FIRST != null; }
    }

    /** A field that stays is injected ahead of all setters, so the field that its bean reads stays too. */
    static class Partly {
        @Value("4") private int FIRST;
        // field-to-setter-ignore
        @Autowired private Reader SECOND;
        @Value("5") private int THIRD;

        int size() { return FIRST; }
    }

    static class Reader {
        @Autowired private Partly partly;

        @PostConstruct void init() { SEEN.add("size " + partly.size()); }
    }

    public String call() {
        new AnnotationConfigApplicationContext(A.class, B.class, C.class, D.class, Shuffled.class, Overloaded.class, Settings.class, Admin.class, Radio.class, Shop.class, Partly.class, Reader.class);
        return SEEN.toString();
    }
}
