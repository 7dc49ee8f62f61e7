import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** An object graph as text, read from the fields so that no accessor takes part, and without a container's own subclasses. */
final class Dump {
    static String of(Object value, String ownPackage) {
        if (value instanceof Collection<?> items) return items.stream().map(item -> of(item, ownPackage)).toList().toString();
        if (value == null) return "null";
        if (java.lang.reflect.Proxy.isProxyClass(value.getClass())) return "proxy of " + value;
        if (!value.getClass().getPackageName().equals(ownPackage)) return value.toString();
        Map<String, String> fields = new TreeMap<>();
        for (Class<?> type = value.getClass(); type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) || type.getName().contains("$$")) continue;
                field.setAccessible(true);
                try {
                    fields.put(type.getSimpleName() + "." + field.getName(), of(field.get(value), ownPackage));
                } catch (IllegalAccessException impossible) {
                    throw new AssertionError(impossible);
                }
            }
        }
        return fields.toString();
    }
}
