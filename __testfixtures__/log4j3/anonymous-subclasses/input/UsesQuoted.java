package log4j3.anonymous;

class UsesQuoted {
    Object builder = new Holder.Quoted(';', '"' /* ; */) {
        {
            quoted = "preset";
        }
    };
}
