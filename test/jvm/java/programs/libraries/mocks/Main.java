package mocks;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.when;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;

/** The container injects a mock like any bean, and a mock would swallow a setter that it can override. */
public class Main implements Callable<Object> {
    public static class Repo {}

    public static class Base {
        @Autowired
        private Repo repo;

        public boolean hasRepo() {
            return repo != null;
        }
    }

    public static class Shop extends Base {}

    public static class WithSetter {
        @Autowired
        private Repo repo;

        public void setRepo(Repo repo) {
            this.repo = repo;
        }
    }

    public static class Spied {
        @Autowired
        private Repo repo;
    }

    public static class Bound {
        @Inject
        private Repo repo;
    }

    static class Beans {
        @Bean
        Shop shop() {
            Shop shop = mock(Shop.class);
            when(shop.hasRepo()).thenCallRealMethod();
            return shop;
        }

        @Bean
        WithSetter withSetter() {
            return mock();
        }

        @Bean
        Spied spied() {
            return spy(new Spied());
        }
    }

    @Override
    public Object call() {
        var context = new AnnotationConfigApplicationContext(Beans.class, Repo.class);
        Bound bound = mock(Bound.class);
        Guice.createInjector(binder -> binder.bind(Bound.class).toInstance(bound));
        return List.of(
                context.getBean(Shop.class).hasRepo(),
                context.getBean(WithSetter.class).repo != null,
                mockingDetails(context.getBean(Spied.class)).getInvocations().size() + " calls",
                bound.repo != null);
    }
}
