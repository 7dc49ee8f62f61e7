// case: {"options": {"prefer": "constructor"}, "expect": ["title constructor-field-not-final", "size constructor-field-not-final"]}
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Shop {
    private final String name;
    private String title;
    private int size;

    Shop(@Value("${name}") String name) {
        this.name = name;
    }

    @Value("${title}")
    protected void setTitle(String title) {
        this.title = title;
    }

    @Value("${size}")
    protected void setSize(int size) {
        this.size = size;
    }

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
