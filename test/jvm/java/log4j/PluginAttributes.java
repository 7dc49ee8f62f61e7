import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.logging.log4j.plugins.Plugin;
import org.apache.logging.log4j.plugins.di.Keys;
import org.apache.logging.log4j.plugins.di.spi.InjectionPoint;
import org.apache.logging.log4j.plugins.internal.util.BeanUtils;

/** Prints each plugin's class, and its namespace, name, attributes and elements as the container sees them. */
public final class PluginAttributes {
    public static void main(String[] args) throws Exception {
        for (Class<?> type : Reflection.classesIn(args[0])) {
            if (!type.isAnnotationPresent(Plugin.class)) continue;
            TreeSet<String> attributes = new TreeSet<>();
            TreeSet<String> elements = new TreeSet<>();
            for (InjectionPoint<?> point : pointsOf(type)) {
                String qualifier = Reflection.qualifierOf(point);
                String name = String.join("|", point.key().getName(), String.join("|", point.aliases()));
                if (qualifier.endsWith("Attribute") || qualifier.equals("PluginValue")) attributes.add(name);
                if (qualifier.equals("PluginElement")) elements.add(name);
            }
            System.out.println(type.getCanonicalName() + "\t" + String.join(" ", Keys.getNamespace(type), Keys.getName(type), attributes + "", elements + ""));
        }
    }

    private static List<InjectionPoint<?>> pointsOf(Class<?> type) throws Exception {
        if (!BeanUtils.isInjectable(type)) return List.of();
        Executable factory = BeanUtils.getInjectableFactory(type);
        List<InjectionPoint<?>> points = new ArrayList<>(InjectionPoint.fromExecutable(factory));
        boolean makesBuilder = Modifier.isStatic(factory.getModifiers()) && factory.getParameterCount() == 0;
        factory.setAccessible(true);
        points.addAll(Reflection.memberPoints(makesBuilder ? ((Method) factory).invoke(null).getClass() : type));
        return points;
    }
}
