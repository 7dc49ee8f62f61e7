import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.util.SortedArrayStringMap;

/**
 * Starts Log4j with each variant of each plugin in a file of cases, and logs three fixed events. It prints the objects
 * that were built, and the bytes that reached files, the console and the loopback receivers.
 */
public final class BuildAll {
    private static final Path FILES = Path.of("out");
    private static final ByteArrayOutputStream CONSOLE = new ByteArrayOutputStream();

    public static void main(String[] args) throws Exception {
        PrintStream results = System.out;
        System.setOut(new PrintStream(CONSOLE, true));
        System.setErr(new PrintStream(CONSOLE, true));
        System.setProperty("log4j2.statusLoggerLevel", "OFF");
        System.setProperty("log4j.statusLogger.level", "OFF");
        try (Receivers receivers = new Receivers()) {
            for (Map.Entry<String, String> variant : Variants.readFrom(new File(args[0])).entrySet()) {
                String objects = logWith(variant.getValue());
                Map<String, String> written = takeFiles();
                written.put("console", CONSOLE.toString(StandardCharsets.ISO_8859_1));
                CONSOLE.reset();
                written.putAll(receivers.takeReceived());
                written.values().removeIf(String::isEmpty);
                results.println(variant.getKey() + " builds\t" + maskThisRun(objects, receivers));
                results.println(variant.getKey() + " writes\t" + maskThisRun(written.toString(), receivers));
            }
        } catch (Exception failure) {
            System.setErr(results);
            throw failure;
        }
    }

    /** Returns the appenders and loggers as text. */
    private static String logWith(String xml) throws Exception {
        // A file that exists shows whether an appender appends.
        Files.createDirectories(FILES);
        Files.writeString(FILES.resolve("subject.log"), "earlier\n");
        ConfigurationSource source = new ConfigurationSource(
                new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), new File("log4j2.xml"));
        LoggerContext context = Configurator.initialize(null, source);
        Configuration configuration = context.getConfiguration();
        String objects = new ObjectText().describe(List.of(configuration.getAppenders(), configuration.getLoggers()));
        for (Level level : List.of(Level.DEBUG, Level.WARN, Level.ERROR)) {
            configuration.getLoggerConfig("demo").log(createEvent(level));
        }
        Configurator.shutdown(context);
        return objects;
    }

    private static Log4jLogEvent createEvent(Level level) {
        SortedArrayStringMap contextData = new SortedArrayStringMap();
        contextData.putValue("user", "a");
        contextData.putValue("route", "b");
        Exception failure = new IllegalStateException("failed");
        failure.setStackTrace(new StackTraceElement[0]);
        return Log4jLogEvent.newBuilder()
                .setLoggerName("demo")
                .setLevel(level)
                .setMarker(level == Level.WARN ? MarkerManager.getMarker("AUDIT") : null)
                .setThrown(level == Level.ERROR ? failure : null)
                .setMessage(new SimpleMessage("secret \u00e9\nsecond line"))
                .setContextData(contextData)
                .setSource(new StackTraceElement("Demo", "run", "Demo.java", 1))
                .setThreadName("main")
                .setTimeMillis(1_000_000_000_000L)
                .build();
    }

    private static Map<String, String> takeFiles() throws Exception {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(FILES)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                if (Files.isRegularFile(path)) files.put(path.toString(), Files.readString(path, StandardCharsets.ISO_8859_1));
                Files.delete(path);
            }
        }
        return files;
    }

    /** Hides what differs from run to run: the folder, the ports, the process and the clock in HtmlLayout. */
    private static String maskThisRun(String text, Receivers receivers) {
        return receivers.maskPorts(text)
                .replace(Path.of("").toAbsolutePath().toString(), ".")
                .replaceAll("(?<=procId=| )" + ProcessHandle.current().pid() + "\\b", "PID")
                .replaceAll("(?<=session start time )[^<]*|(?<=<td>)-\\d+", "TIME")
                .replace("\r", "\\r")
                .replace("\n", "\\n")
                .replace("\t", "\\t");
    }
}
