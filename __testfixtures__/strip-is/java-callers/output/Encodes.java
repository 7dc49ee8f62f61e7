package strip_is.java_callers;

public interface Encodes {
    Encodes setUnicode(boolean isUnicode);

    /** @deprecated Use {@link #setUnicode(boolean)}. */
    @Deprecated
    default Encodes setIsUnicode(boolean isUnicode) {
        return setUnicode(isUnicode);
    }

    String name();
}
