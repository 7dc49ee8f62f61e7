// case: {"options": {"prefer": "constructor", "compat": "binary"}, "expect": ["clock constructor-unfit"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
public class Shop {
    private Clock clock;

    @Autowired
    protected void setClock(Clock clock) {
        this.clock = clock;
    }
}

@Component
class Till {
    private final Runnable task;

    Till(Runnable task) {
        this.task = task;
    }
}
