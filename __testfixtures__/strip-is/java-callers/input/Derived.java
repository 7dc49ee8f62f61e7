package strip_is.java_callers;

public class Derived extends Builder<Derived> {
    @Override
    public Derived setIsUnicode(final boolean isUnicode) {
        return super.setIsUnicode(!isUnicode);
    }
}
