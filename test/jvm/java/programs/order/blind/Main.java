package blind;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import java.util.concurrent.Callable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.DependsOn;

/** No Spring sorts `@Resource` setters, and `Cache` needs the static holder without saying so. */
public class Main implements Callable<String> {
    static class Repo {}

    static class Holder implements ApplicationContextAware {
        private static ApplicationContext context;

        public void setApplicationContext(ApplicationContext given) { context = given; }

        static <T> T get(Class<T> type) { return context.getBean(type); }
    }

    static class Cache {
        private Repo repo;

        @PostConstruct void warm() { repo = Holder.get(Repo.class); }
    }

    /* ADVICE */
    static class Api {
        @Resource private Holder FIRST;
        @Resource private Cache SECOND;
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext();
        context.register(Api.class);
        context.registerBean("holder", Holder.class);
        context.register(Cache.class, Repo.class);
        context.refresh();
        return "warm " + (context.getBean(Cache.class).repo != null);
    }
}
