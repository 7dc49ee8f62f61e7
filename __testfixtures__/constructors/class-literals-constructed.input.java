// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["clock constructor-called"]}
import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
class Made {
    @Autowired Clock clock;
}

@Component
class Compared {
    @Autowired Clock clock;
}

class Main {
    boolean run() throws Exception {
        return make(Made.class).getClass() == Compared.class;
    }

    Object make(Class<?> type) throws Exception {
        return type.getDeclaredConstructor().newInstance();
    }
}
