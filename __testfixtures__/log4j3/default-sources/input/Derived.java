package log4j3.default_sources;

public class Derived {
    public static class Builder extends Base.Builder {
        public Builder() {
            setInSubclass("subclass");
        }
    }
}
