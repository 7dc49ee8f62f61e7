// case: {"options": {"prefer": "constructor"}}
import java.time.Clock;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class Kept {
    private final Runnable task;
    @Autowired private Clock clock;
}

@Component
class Added {
    @Autowired private Clock clock;
}

@Component
@RequiredArgsConstructor
class Replaced {
    private final Runnable task;
    @Autowired @Qualifier("utc") private Clock clock;
}
