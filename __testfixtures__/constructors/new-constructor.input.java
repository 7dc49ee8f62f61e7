// case: {"options": {"prefer": "constructor"}}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
public class Shop {
    /** Tells the opening hours. */
    @Autowired
    private Clock clock;

    @Autowired @Qualifier("a-task-with-a-rather-long-name") Runnable nightlyStockTaking; // runs at two

    @Value("${shop.greeting}")
    protected transient String greeting, farewell;

    private int visits;

    public String getGreeting() {
        return greeting;
    }

    @Component
    static class Till {
        @Autowired private Clock clock;
    }
}
