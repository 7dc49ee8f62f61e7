// case: {"options": {"prefer": "constructor", "only": ["Shop.clock", "Shop.task"], "leave": [{"member": "Shop.task", "reason": "A test replaces it."}]}, "expect": ["task on-leave-list"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
public class Shop {
    private final Clock clock;
    @Autowired private Runnable task;
    @Autowired private Thread worker;

    public Shop(Clock clock) {
        this.clock = clock;
    }
}
