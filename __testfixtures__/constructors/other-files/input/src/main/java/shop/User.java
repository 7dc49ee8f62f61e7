package shop;

import java.util.logging.Logger;

class User {
    boolean use(Assigned one, Logged other) {
        one.assigned = null;
        Logger.getLogger(Logged.class.getName()).info("new Logged()");
        return other.logged == null;
    }
}
