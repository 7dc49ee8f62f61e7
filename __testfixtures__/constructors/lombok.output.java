// case: {"options": {"prefer": "constructor"}}
import java.time.Clock;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class Kept {
    private final Runnable task;
    private final Clock clock;
}

@Component
@RequiredArgsConstructor
class Added {
    private final Clock clock;
}

@Component
class Replaced {
    private final Runnable task;
    private final Clock clock;

    Replaced(Runnable task, @Qualifier("utc") Clock clock) {
        this.task = task;
        this.clock = clock;
    }
}
