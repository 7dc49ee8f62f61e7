// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["byHelper constructor-cycle", "byMethod constructor-cycle", "byVariable constructor-cycle", "byAnnotation constructor-cycle"]}
import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

class Beans {
    static ApplicationContext context;

    static <T> T get(Class<T> type) {
        return context.getBean(type);
    }
}

@Component
class Shop {
    @Autowired ByHelper byHelper;
}

@Component
class ByHelper {
    @PostConstruct
    void start() {
        Beans.get(Shop.class);
    }
}

@Component
class Till {
    @Autowired ByMethod byMethod;
}

@Component
abstract class ByMethod {
    @Lookup
    abstract Till findTill();

    @PostConstruct
    void start() {
        findTill();
    }
}

@Component
class Office {
    @Autowired ByVariable byVariable;
}

@Component
class ByVariable {
    ByVariable(ApplicationContext context) {
        for (String name : context.getBeanDefinitionNames()) context.getBean(name);
    }
}

@Service
class Audit {
    @Autowired ByAnnotation byAnnotation;
}

@Component
class ByAnnotation {
    @Autowired ApplicationContext context;

    @PostConstruct
    void start() {
        context.getBeansWithAnnotation(Service.class);
    }
}
