package log4j3.anonymous;

class UsesAnnotated {
    static Object builder = new @Fresh Annotated() {
        {
            annotated = "preset";
        }
    };
}
