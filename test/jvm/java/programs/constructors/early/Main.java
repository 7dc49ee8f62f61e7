package early;

import jakarta.annotation.Resource;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

/** A constructor would run too early for these. */
public class Main implements Callable<String> {
    @Component
    static class Holder implements ApplicationContextAware {
        static ApplicationContext context;

        public void setApplicationContext(ApplicationContext given) { context = given; }
    }

    @Component static class Cache { final boolean hasContext = Holder.context != null; }
    @Component static class Shop { @Resource Holder holder; @Autowired Cache cache; }

    @Configuration
    static class Processors {
        @Value("${size:3}") int size;

        @Bean BeanFactoryPostProcessor processor() { return factory -> {}; }
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext(Shop.class, Cache.class, Holder.class, Processors.class);
        return context.getBean(Shop.class).cache.hasContext + " " + context.getBean(Processors.class).size;
    }
}
