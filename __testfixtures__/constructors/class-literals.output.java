// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["clock constructor-called", "clock constructor-called", "clock constructor-called"]}
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.Partitioner;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
class Listed {
    final Clock clock;

    Listed(Clock clock) {
        this.clock = clock;
    }
}

@Component
class Shown {
    final Clock clock;

    Shown(Clock clock) {
        this.clock = clock;
    }
}

@Component
class ByLibrary {
    Clock clock;

    @Autowired
    protected void setClock(Clock clock) {
        this.clock = clock;
    }
}

@Component
class ByReflection {
    Clock clock;

    @Autowired
    protected void setClock(Clock clock) {
        this.clock = clock;
    }
}

@Component
class ByTenant implements Partitioner {
    Clock clock;

    @Autowired
    protected void injectClock(Clock clock) {
        this.clock = clock;
    }
}

class Main {
    void run(BeanFactory beans, Map<String, Object> settings) throws Exception {
        for (Class<?> type : List.of(Listed.class)) show(beans, type);
        show(beans, Shown.class);
        System.out.println(Shown.class.getName() + Shown.class.getDeclaredField("clock").getType());
        BeanUtils.instantiateClass(ByLibrary.class);
        ByReflection.class.getDeclaredConstructor().newInstance();
        settings.put("partitioner.class", ByTenant.class);
    }

    void show(BeanFactory beans, Class<?> type) {
        System.out.println(beans.getBean(type));
    }
}
