package shop;

import java.time.Clock;
import org.springframework.stereotype.Component;

@Component
public class Logged {
    final Clock logged;

    public Logged(Clock logged) {
        this.logged = logged;
    }
}
