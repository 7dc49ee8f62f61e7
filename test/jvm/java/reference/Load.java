import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.TreeSet;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusLogger;

/** Starts Log4j with a configuration, and prints its warnings and then the appenders that run. */
public final class Load {
    public static void main(String[] args) throws Exception {
        StatusLogger.getLogger().registerListener(new StatusConsoleListener(Level.WARN, System.out));
        try (DatagramSocket server = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            System.setProperty("port", String.valueOf(server.getLocalPort()));
            System.setProperty("log4j.configuration.location", Path.of(args[0]).toUri().toString());
            LoggerContext context = LoggerContext.getContext(false);
            TreeSet<String> started = new TreeSet<>();
            context.getConfiguration().getAppenders().forEach((name, appender) -> {
                if (appender.isStarted()) started.add(name);
            });
            System.out.println(started);
            context.stop();
        }
    }
}
