package constructed;

import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** A cycle through a constructor can be created only from its other side. */
public class Main implements Callable<String> {
    static class Front {
        @Autowired private Orders FIRST;
        @Autowired private Billing SECOND;
    }

    static class Orders {
        @Autowired private Billing billing;
    }

    static class Billing {
        Billing(Orders orders) {}
    }

    /** Here the constructor needs only the bean that is being injected, which exists by then. */
    static class Desk {
        @Autowired private Clerk FIRST;
        @Autowired private Lamp SECOND;
    }

    static class Clerk {
        @Autowired private Desk desk;
    }

    static class Lamp {
        Lamp(Desk desk) {}
    }

    public String call() {
        new AnnotationConfigApplicationContext(Front.class, Orders.class, Billing.class, Desk.class, Clerk.class, Lamp.class);
        return "started";
    }
}
