package log4j3.anonymous;

class UsesWrapped {
    static Object builder = new Holder
            .Wrapped() {
        {
            wrapped = "preset";
        }
    };
}
