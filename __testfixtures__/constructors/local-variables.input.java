// case: {"options": {"prefer": "constructor"}, "expect": ["title constructor-field-not-final", "size constructor-field-not-final"]}
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Shop {
    @Value("${name}") private String name;
    @Value("${title}") private String title;
    @Value("${size}") private int size;

    String greet(boolean loud) {
        String name = this.name.trim();
        if (loud) {
            name = name.toUpperCase();
        }
        return name;
    }

    void reset(boolean loud) {
        if (loud) {
            String title = "{";
        }
        title = "";
        for (int size = 0; loud; ) break;
        size = 0;
    }
}

class Label {
    String name;

    static void clear(Label label) {
        label.name = "";
    }
}
