import org.springframework.beans.factory.annotation.*;

class Service {
    @Autowired private Object byName;
    @Autowired @Qualifier("bean") private Object qualified;
}
