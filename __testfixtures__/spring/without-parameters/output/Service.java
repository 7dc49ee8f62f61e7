import org.springframework.beans.factory.annotation.*;

class Service {
    @Autowired private Object byName;
    private Object qualified;

    @Autowired
    public Service setQualified(@Qualifier("bean") Object qualified) {
        this.qualified = qualified;
        return this;
    }
}
