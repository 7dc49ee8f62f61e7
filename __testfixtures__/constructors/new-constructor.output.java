// case: {"options": {"prefer": "constructor"}}
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
public class Shop {
    /** Tells the opening hours. */
    private final Clock clock;

    final Runnable nightlyStockTaking; // runs at two

    protected final transient String greeting, farewell;

    private int visits;

    public Shop(
            Clock clock,
            @Qualifier("a-task-with-a-rather-long-name") Runnable nightlyStockTaking,
            @Value("${shop.greeting}") String greeting,
            @Value("${shop.greeting}") String farewell) {
        this.clock = clock;
        this.nightlyStockTaking = nightlyStockTaking;
        this.greeting = greeting;
        this.farewell = farewell;
    }

    public String getGreeting() {
        return greeting;
    }

    @Component
    static class Till {
        private final Clock clock;

        Till(Clock clock) {
            this.clock = clock;
        }
    }
}
