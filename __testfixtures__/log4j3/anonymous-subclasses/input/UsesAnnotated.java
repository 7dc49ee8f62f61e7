package log4j3.anonymous;

class UsesAnnotated {
    Object builder = new @Fresh Annotated() {
        {
            annotated = "preset";
        }
    };
}
