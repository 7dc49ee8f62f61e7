import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.Buffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.lookup.StrSubstitutor;

/** Writes out every field of Log4j's objects, at any depth. */
final class ObjectText {
    private static final List<Class<?>> VALUES = List.of(
            String.class, Number.class, Boolean.class, Character.class, Enum.class, Level.class, Charset.class,
            Class.class, URL.class, Path.class, Pattern.class, ZoneId.class, Duration.class);
    /** All plugins share these, or they hold a running thread. */
    private static final List<Class<?>> SURROUNDINGS =
            List.of(Configuration.class, LoggerContext.class, StrSubstitutor.class, Thread.class);
    /** Fields that hold the time of the run. */
    private static final Set<String> CLOCKS = Set.of(
            "jvmStartTime", "initialTime", "nextRolloverMillis", "prevFileTime", "nextFileTime", "currentFileTime",
            "lastExceptionInstantNanos", "expireTime");

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    String describe(Object value) {
        if (value == null) return "null";
        if (isOneOf(VALUES, value)) return value.toString();
        if (value instanceof Buffer buffer) return "buffer of " + buffer.capacity();
        if (value instanceof Collection<?> items) return items.stream().map(this::describe).toList().toString();
        if (value instanceof Map<?, ?> map) return describeEntries(map);
        Class<?> type = value.getClass();
        if (type.isArray()) {
            return IntStream.range(0, Array.getLength(value)).mapToObj(index -> describe(Array.get(value, index))).toList().toString();
        }
        if (type.isSynthetic()) return "lambda";
        boolean isPlugin = type.getName().startsWith("org.apache.logging.log4j.core.") && !isOneOf(SURROUNDINGS, value);
        return type.getSimpleName() + (isPlugin && seen.add(value) ? describeEntries(readFields(value)) : "");
    }

    private String describeEntries(Map<?, ?> map) {
        Map<String, Object> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(String.valueOf(key), value));
        sorted.replaceAll((key, value) -> describe(value));
        return sorted.toString();
    }

    private static Map<String, Object> readFields(Object value) {
        Map<String, Object> fields = new TreeMap<>();
        for (Class<?> type = value.getClass(); type.getName().startsWith("org.apache."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) || CLOCKS.contains(field.getName())) continue;
                field.setAccessible(true);
                try {
                    fields.put(type.getSimpleName() + "." + field.getName(), field.get(value));
                } catch (IllegalAccessException impossible) {
                    throw new AssertionError(impossible);
                }
            }
        }
        return fields;
    }

    private static boolean isOneOf(List<Class<?>> types, Object value) {
        return types.stream().anyMatch(type -> type.isInstance(value));
    }
}
