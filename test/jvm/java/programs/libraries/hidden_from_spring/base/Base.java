package hidden_from_spring.base;

import org.springframework.beans.factory.annotation.Autowired;

public class Base {
    @Autowired
    private Helper helper;

    public String greet() {
        return helper.word();
    }
}

class Helper {
    String word() {
        return "hello";
    }
}
