package hidden_type.base;

import jakarta.inject.Inject;

public class Base {
    @Inject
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
