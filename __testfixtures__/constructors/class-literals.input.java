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
    @Autowired Clock clock;
}

@Component
class Shown {
    @Autowired Clock clock;
}

@Component
class ByLibrary {
    @Autowired Clock clock;
}

@Component
class ByReflection {
    @Autowired Clock clock;
}

@Component
class ByTenant implements Partitioner {
    @Autowired Clock clock;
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
