package log4j3.inherited_member_class;

public class Qualified extends Middle.Builder {
    {
        setTitle("title");
    }
}
