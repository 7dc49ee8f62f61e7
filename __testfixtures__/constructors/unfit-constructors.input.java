// case: {"options": {"prefer": "constructor"}, "expect": ["one constructor-unfit", "two constructor-unfit", "three constructor-unfit"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
class Several {
    @Autowired private Clock one;

    Several() {}

    Several(int size) {}
}

@Component
class Shadowing {
    @Autowired private Clock two;

    Shadowing() {
        int two = 2;
    }
}

@Component
class Variadic {
    @Autowired private Clock three;

    Variadic(Runnable... tasks) {}
}
