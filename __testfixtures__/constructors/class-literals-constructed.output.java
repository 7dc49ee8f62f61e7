// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["clock constructor-called"]}
import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
class Made {
    Clock clock;

    @Autowired
    protected void setClock(Clock clock) {
        this.clock = clock;
    }
}

@Component
class Compared {
    final Clock clock;

    Compared(Clock clock) {
        this.clock = clock;
    }
}

class Main {
    boolean run() throws Exception {
        return make(Made.class).getClass() == Compared.class;
    }

    Object make(Class<?> type) throws Exception {
        return type.getDeclaredConstructor().newInstance();
    }
}
