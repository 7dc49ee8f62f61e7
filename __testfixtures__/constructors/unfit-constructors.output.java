// case: {"options": {"prefer": "constructor"}, "expect": ["one constructor-unfit", "two constructor-unfit", "three constructor-unfit"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
class Several {
    private Clock one;

    Several() {}

    Several(int size) {}

    @Autowired
    protected void setOne(Clock one) {
        this.one = one;
    }
}

@Component
class Shadowing {
    private Clock two;

    Shadowing() {
        int two = 2;
    }

    @Autowired
    protected void setTwo(Clock two) {
        this.two = two;
    }
}

@Component
class Variadic {
    private Clock three;

    Variadic(Runnable... tasks) {}

    @Autowired
    protected void setThree(Clock three) {
        this.three = three;
    }
}
