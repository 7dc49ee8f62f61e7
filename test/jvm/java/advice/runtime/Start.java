package runtime;

import com.google.inject.Guice;
import com.google.inject.Module;
import io.smallrye.config.inject.ConfigExtension;
import io.smallrye.faulttolerance.FaultToleranceExtension;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.hibernate.cfg.Configuration;
import org.jboss.weld.environment.se.Weld;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Starts the containers. It lies outside the programs, so that each shows only the libraries that it imports itself. */
public final class Start {
    public static <T> T spring(Class<T> bean, Class<?>... others) {
        var context = new AnnotationConfigApplicationContext();
        context.register(bean);
        for (Class<?> other : others) context.register(other);
        context.refresh();
        return context.getBean(bean);
    }

    public static <T> T guice(Class<T> bean, Module... modules) {
        return Guice.createInjector(modules).getInstance(bean);
    }

    public static <T> Object weld(Class<T> bean, Function<T, Object> question, Class<?>... others) {
        Weld weld = new Weld().disableDiscovery().addExtension(new ConfigExtension());
        try (var container = weld.beanClasses(others).addBeanClass(bean).initialize()) {
            return question.apply(container.select(bean).get());
        }
    }

    /** Whether a bean passes the checks of SmallRye Fault Tolerance. */
    public static String deploy(Class<?> bean, Class<?>... others) {
        Weld weld = new Weld().disableDiscovery().addExtension(new ConfigExtension()).addExtension(new FaultToleranceExtension());
        try (var container = weld.beanClasses(others).addBeanClass(bean).initialize()) {
            return "deployed";
        }
    }

    /** Stores an entity with the id 1, and loads it in another session. */
    @SuppressWarnings("unchecked")
    public static <T> T reload(T entity) {
        Configuration configuration = new Configuration()
                .addAnnotatedClass(entity.getClass())
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + entity.getClass().getPackageName())
                .setProperty("hibernate.hbm2ddl.auto", "create");
        try (var factory = configuration.buildSessionFactory()) {
            factory.inTransaction(session -> session.persist(entity));
            return (T) factory.fromSession(session -> session.find(entity.getClass(), 1L));
        }
    }

    /** The runtime of `@Attr`: it gives "Value" to each field and each setter's parameter that has it. */
    public static <T> T fill(T target) throws Exception {
        for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!field.isAnnotationPresent(Attr.class)) continue;
                field.setAccessible(true);
                field.set(target, "Value");
            }
            for (Method method : type.getDeclaredMethods()) {
                if (method.getParameterCount() != 1 || !method.getParameters()[0].isAnnotationPresent(Attr.class)) continue;
                method.setAccessible(true);
                method.invoke(target, "Value");
            }
        }
        return target;
    }
}
