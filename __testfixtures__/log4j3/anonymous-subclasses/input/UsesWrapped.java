package log4j3.anonymous;

class UsesWrapped {
    Object builder = new Holder
            .Wrapped() {
        {
            wrapped = "preset";
        }
    };
}
