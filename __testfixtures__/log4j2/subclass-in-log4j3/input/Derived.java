package log4j2.subclass_in_log4j3;

import org.apache.logging.log4j.plugins.Plugin;

@Plugin
public class Derived extends Base {}
