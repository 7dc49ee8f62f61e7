package log4j3.anonymous;

@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
@interface Fresh {}
