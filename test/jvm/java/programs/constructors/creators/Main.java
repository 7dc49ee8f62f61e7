package creators;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/** Something other than the container calls the constructor of each of these, but for `Plain`. */
public class Main implements Callable<String> {
    @Component static class Store {}
    @Component static class Plain { @Autowired Store store; }
    @Component static class ByNew { @Autowired Store store; }
    @Component static class ByReference { @Autowired Store store; }
    @Component static class ByLibrary { @Autowired Store store; }
    @Component static class ByName { @Autowired Store store; }
    @Component static class Base { @Autowired Store store; }
    @Component static class Heir extends Base { @Autowired Store own; }
    @Component static class Saved implements Serializable { @Autowired transient Store store; }
    @Component static class InXml { @Autowired Store store; }
    static class Unregistered { @Autowired Store store; }

    @Component
    @Scope("prototype")
    static class Job {
        @Autowired Store store;

        Job(String id) {}
    }

    @ConfigurationProperties("shop")
    static class Settings { @Autowired Store store; }

    @Configuration
    @EnableConfigurationProperties(Settings.class)
    static class Binding {}

    public String call() throws Exception {
        var context = new AnnotationConfigApplicationContext();
        context.register(Store.class, Plain.class, Heir.class, Saved.class, Binding.class);
        context.registerBean("job", Job.class);
        new XmlBeanDefinitionReader(context).loadBeanDefinitions("file:creators/beans.xml");
        context.refresh();
        Supplier<ByReference> reference = ByReference::new;
        List<Object> made = List.of(new ByNew(), reference.get(), BeanUtils.instantiateClass(ByLibrary.class),
                BeanUtils.instantiateClass(Class.forName("creators.Main$ByName")));
        made.forEach(context.getAutowireCapableBeanFactory()::autowireBean);
        return List.of(context.getBean(Plain.class).store, ((ByNew) made.get(0)).store, context.getBean(Heir.class).store,
                context.getBean(Heir.class).own, context.getBean(InXml.class).store, context.getBean(Settings.class).store,
                ((Job) context.getBean("job", "nightly")).store).stream().distinct().count() + " store";
    }
}
