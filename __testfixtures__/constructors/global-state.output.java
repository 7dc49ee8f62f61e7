// case: {"options": {"prefer": "constructor"}, "expect": ["reader constructor-order"]}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Setup {
    static String mode;

    private Reader reader;
    private final int size;

    Setup(@Value("${size}") int size) {
        this.size = size;
        mode = "test";
    }

    @Autowired
    protected void setReader(Reader reader) {
        this.reader = reader;
    }
}

@Component
class Reader {
    final String mode = Setup.mode.trim();
}
