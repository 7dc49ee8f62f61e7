import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.ThreadContext;

public final class Log {
    public static void main(String[] args) {
        Logger logger = LogManager.getLogger("demo");
        ThreadContext.put("route", "a");
        logger.debug("below the threshold");
        logger.info("plain {} with secret", "text");
        logger.warn(MarkerManager.getMarker("AUDIT"), "marked é");
        Exception failure = new IllegalStateException("failed");
        failure.setStackTrace(new StackTraceElement[0]);
        logger.error("with an exception", failure);
        LogManager.shutdown();
    }
}
