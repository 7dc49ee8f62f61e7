package log4j3.inherited_member_class;

public class Middle extends /* inherits Builder */ Base {}
