// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["inForm constructor-called", "inPart constructor-called", "inPlugin constructor-called", "shop constructor-called"]}
import java.time.Clock;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.PostMapping;

@Component
class Form {
    Clock inForm;

    @Autowired
    protected void setInForm(Clock inForm) {
        this.inForm = inForm;
    }
}

@Component
class Part {
    Clock inPart;

    @Autowired
    protected void setInPart(Clock inPart) {
        this.inPart = inPart;
    }
}

@Component
class Plugin {
    Clock inPlugin;

    @Autowired
    protected void setInPlugin(Clock inPlugin) {
        this.inPlugin = inPlugin;
    }
}

@Component
class Shop {
    final Clock clock;

    Shop(Clock clock) {
        this.clock = clock;
    }
}

@ConfigurationProperties("shop")
class Settings {
    Shop shop;
    Part part;

    @Autowired
    protected void setShop(Shop shop) {
        this.shop = shop;
    }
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
