// case: {"options": {"prefer": "constructor", "compat": "binary"}, "expect": ["clock constructor-unfit"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
public class Shop {
    @Autowired private Clock clock;
}

@Component
class Till {
    @Autowired private Runnable task;
}
