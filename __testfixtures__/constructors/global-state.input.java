// case: {"options": {"prefer": "constructor"}, "expect": ["reader constructor-order"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Setup {
    static String mode;

    @Autowired private Reader reader;
    @Value("${size}") private int size;

    Setup() {
        mode = "test";
    }
}

@Component
class Reader {
    final String mode = Setup.mode.trim();
}
