// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["inForm constructor-called", "inPart constructor-called", "inPlugin constructor-called", "shop constructor-called"]}
import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.PostMapping;

@Component
class Form {
    @Autowired Clock inForm;
}

@Component
class Part {
    @Autowired Clock inPart;
}

@Component
class Plugin {
    @Autowired Clock inPlugin;
}

@Component
class Shop {
    @Autowired Clock clock;
}

@ConfigurationProperties("shop")
class Settings {
    @Autowired Shop shop;
    Part part;
}

class Pages {
    @PostMapping
    void save(Form form) throws Exception {
        register(Plugin.class);
    }

    void register(Class<?> type) throws Exception {
        type.getDeclaredConstructor().newInstance();
    }
}
