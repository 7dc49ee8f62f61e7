package strip_is.java_callers;

public class Derived extends Builder<Derived> {
    @Override
    public Derived setUnicode(final boolean isUnicode) {
        return super.setUnicode(!isUnicode);
    }

    /** @deprecated Use {@link #setUnicode(boolean)}. */
    @Deprecated
    public Derived setIsUnicode(final boolean isUnicode) {
        return setUnicode(isUnicode);
    }
}
