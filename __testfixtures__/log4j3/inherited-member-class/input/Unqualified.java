package log4j3.inherited_member_class;

public class Unqualified extends Middle {
    public static class Inner extends Builder {
        public Inner() {
            setLabel("label");
        }
    }
}
