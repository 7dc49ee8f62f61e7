package strip_is.java_callers;

public interface Encodes {
    Encodes setIsUnicode(boolean isUnicode);

    String name();
}
