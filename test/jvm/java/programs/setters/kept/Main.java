package kept;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lombok.Setter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Setters that cannot take the injection as they are. */
public class Main implements Callable<String> {
    static final List<Object> SEEN = new ArrayList<>();

    public static class Store {
        private String name = "bean";

        public void setName(String name) { this.name = name; }
    }

    static class WithLogic {
        @Autowired private Store store;

        void setStore(Store store) {
            SEEN.add("replaced");
            this.store = store;
        }
    }

    static class OfAnotherType {
        @Value("7") private Long limit;

        void setLimit(String limit) { this.limit = -1L; }
    }

    static class Overridden {
        @Autowired Store store;

        void setStore(Store store) { this.store = store; }
    }

    static class Overriding extends Overridden {
        @Override void setStore(Store store) { SEEN.add("override"); }
    }

    static class Clearable {
        @Value("#{null}") private String text = "default";

        void setText(String text) { this.text = text; }
    }

    public static class DefinedInCode {
        @Autowired private Store archive;

        public void setArchive(Store archive) { this.archive = archive; }

        public void setLabel(String label) { SEEN.add(label + " " + archive.name); }
    }

    public static class DefinedInXml {
        @Setter @Autowired private Store depot;

        public void setLabel(String label) { SEEN.add(label + " " + depot.name); }
    }

    /** The proxy of a configuration has a `setBeanFactory`. */
    @Configuration
    static class Config {
        @Autowired private BeanFactory beanFactory;

        @Bean StringBuilder factory() { return new StringBuilder("factory " + (beanFactory != null)); }
    }

    @Configuration
    static class ConfigWithSetter {
        @Autowired private BeanFactory beanFactory;

        public void setBeanFactory(BeanFactory beanFactory) { this.beanFactory = beanFactory; }
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext();
        context.register(Store.class, WithLogic.class, OfAnotherType.class, Overriding.class, Clearable.class, Config.class, ConfigWithSetter.class);
        var inCode = BeanDefinitionBuilder.rootBeanDefinition(DefinedInCode.class).addPropertyValue("label", "code").addPropertyValue("archive", new Store());
        context.registerBeanDefinition("inCode", inCode.getBeanDefinition());
        new XmlBeanDefinitionReader(context).loadBeanDefinitions("file:kept/beans.xml");
        context.refresh();

        Clearable clearable = context.getBean(Clearable.class);
        SEEN.add(clearable.text);
        clearable.setText(null);
        SEEN.add(clearable.text);
        SEEN.add(context.getBean(WithLogic.class).store.name);
        SEEN.add(context.getBean(OfAnotherType.class).limit);
        SEEN.add(context.getBean(Overridden.class).store.name);
        SEEN.add(context.getBean(DefinedInXml.class).depot.name);
        SEEN.add(context.getBean(StringBuilder.class));
        SEEN.add(context.getBean(ConfigWithSetter.class).beanFactory != null);
        return SEEN.toString();
    }
}
