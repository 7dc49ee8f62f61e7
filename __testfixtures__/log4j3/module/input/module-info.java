module example {
    opens example.done to org.apache.logging.log4j.core;
    opens example.left to org.apache.logging.log4j.core;
}
