package strip_is.java_callers;

import java.util.List;
import java.util.function.Function;

/** @see Builder#setUnicode */
public class Caller {
    static class Dialog {
        void setIsUnicode(boolean value) {}
    }

    private final Derived field = new Derived();

    void run(Encodes encodes, List<Derived> all, Object any) {
        var made = new Derived();
        made.asBuilder().setUnicode(true);
        encodes.setUnicode(true);
        field.setUnicode(true);
        Builder.newBuilder().setUnicode(true);
        Function<Boolean, Derived> reference = made::setUnicode;
        for (Derived each : all) each.setUnicode(true);
        if (any instanceof Derived matched) matched.setUnicode(true);
        all.get(0).setIsUnicode(true);
        List.of(new Dialog()).forEach(field -> field.setIsUnicode(true));
        new Dialog().setIsUnicode(true);
    }
}
