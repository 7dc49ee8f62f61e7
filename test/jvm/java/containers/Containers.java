import com.google.inject.Guice;
import com.google.inject.Module;
import com.oracle.webservices.api.databinding.DatabindingFactory;
import com.sun.xml.ws.db.DatabindingImpl;
import jakarta.enterprise.context.Dependent;
import jakarta.persistence.Entity;
import jakarta.xml.bind.JAXBContext;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.jboss.weld.environment.se.Weld;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Component;

/** Runs each `Case` under a folder of classes in the framework that its package names, and prints what results. */
public final class Containers {
    public static void main(String[] args) throws Exception {
        Path root = Path.of(args[0]);
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
                classes.add(Class.forName(root.relativize(file).toString().replace('/', '.').replaceAll("\\.class$", "")));
            }
        }
        for (Class<?> entry : classes) {
            if (!entry.getSimpleName().equals("Case")) continue;
            String name = entry.getPackageName();
            List<Class<?>> own = classes.stream().filter(type -> type.getPackageName().equals(name)).toList();
            String result;
            try {
                result = switch (name.split("\\.")[0]) {
                    case "spring" -> spring(entry, own);
                    case "guice" -> guice(entry, own);
                    case "cdi" -> weld(entry, own);
                    case "jaxws" -> operations(entry);
                    case "jpa" -> hibernate(entry, own);
                    case "jaxb" -> jaxb(entry);
                    default -> throw new IllegalArgumentException(name);
                };
            } catch (Exception failure) {
                result = "fails with " + failure;
            }
            System.out.println(name + "\t" + result.replaceAll("\\s+", " "));
        }
    }

    private static String spring(Class<?> entry, List<Class<?>> own) {
        try (var context = new AnnotationConfigApplicationContext(entry)) {
            List<?> beans = own.stream().filter(type -> type.isAnnotationPresent(Component.class)).map(context::getBean).toList();
            return Dump.of(beans, entry.getPackageName());
        }
    }

    private static String guice(Class<?> entry, List<Class<?>> own) throws Exception {
        var injector = Guice.createInjector((Module) entry.getConstructor().newInstance());
        List<?> objects = own.stream().filter(type -> type != entry && type.getConstructors().length > 0).map(injector::getInstance).toList();
        return Dump.of(objects, entry.getPackageName());
    }

    private static String weld(Class<?> entry, List<Class<?>> own) {
        try (var container = new Weld().disableDiscovery().beanClasses(own.toArray(Class<?>[]::new)).initialize()) {
            List<?> beans = own.stream().filter(type -> type.isAnnotationPresent(Dependent.class)).map(type -> container.select(type).get()).toList();
            return Dump.of(beans, entry.getPackageName());
        }
    }

    private static String operations(Class<?> entry) {
        var service = (DatabindingImpl) DatabindingFactory.newInstance().createBuilder(null, entry).build();
        return service.getModel().getJavaMethods().stream().map(method -> method.getMethod().getName()).sorted().toList().toString();
    }

    private static String hibernate(Class<?> entry, List<Class<?>> own) throws Exception {
        Configuration configuration = new Configuration()
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + entry.getPackageName())
                .setProperty("hibernate.hbm2ddl.auto", "create");
        own.stream().filter(type -> type.isAnnotationPresent(Entity.class)).forEach(configuration::addAnnotatedClass);
        Object sample = entry.getMethod("sample").invoke(null);
        try (SessionFactory factory = configuration.buildSessionFactory()) {
            try (Session session = factory.openSession()) {
                session.beginTransaction();
                session.persist(sample);
                session.getTransaction().commit();
                session.clear();
                List<?> script = session.createNativeQuery("script nopasswords nosettings noversion").getResultList();
                Object loaded = session.find(sample.getClass(), factory.getPersistenceUnitUtil().getIdentifier(sample));
                return script + " " + Dump.of(loaded, entry.getPackageName());
            }
        }
    }

    private static String jaxb(Class<?> entry) throws Exception {
        Object sample = entry.getMethod("sample").invoke(null);
        JAXBContext context = JAXBContext.newInstance(sample.getClass());
        StringWriter xml = new StringWriter();
        context.createMarshaller().marshal(sample, xml);
        // Other values than the defaults show that reading sets the fields.
        String changed = xml.toString().replaceAll(">([a-z]+)<", ">$1$1<");
        return xml + " " + Dump.of(context.createUnmarshaller().unmarshal(new StringReader(changed)), entry.getPackageName());
    }
}
