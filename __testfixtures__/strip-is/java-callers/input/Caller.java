package strip_is.java_callers;

import java.util.List;
import java.util.function.Function;

/** @see Builder#setIsUnicode */
public class Caller {
    static class Dialog {
        void setIsUnicode(boolean value) {}
    }

    private final Derived field = new Derived();

    void run(Encodes encodes, List<Derived> all, Object any) {
        var made = new Derived();
        made.asBuilder().setIsUnicode(true);
        encodes.setIsUnicode(true);
        field.setIsUnicode(true);
        Builder.newBuilder().setIsUnicode(true);
        Function<Boolean, Derived> reference = made::setIsUnicode;
        for (Derived each : all) each.setIsUnicode(true);
        if (any instanceof Derived matched) matched.setIsUnicode(true);
        all.get(0).setIsUnicode(true);
        List.of(new Dialog()).forEach(field -> field.setIsUnicode(true));
        new Dialog().setIsUnicode(true);
    }
}
