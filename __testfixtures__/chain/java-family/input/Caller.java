package chain.java_family;

import java.util.function.Consumer;

class Caller {
    Consumer<String> run(Derived derived) {
        derived.setTitle("a");
        return derived::setTitle;
    }
}
