package resources;

import jakarta.annotation.Resource;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import lombok.Setter;
import lombok.experimental.Accessors;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.stereotype.Service;

/** A `@Resource` without a name finds its bean by the name of its method. */
public class Main implements Callable<String> {
    record Repo(String name) {}

    @Service
    static class BelowLibrary extends SimpleAsyncTaskExecutor {
        @Resource private Repo archive;
    }

    /** The library's `setPlain(V)` takes a `Repo` here. */
    @Service
    static class BelowGeneric extends AtomicReference<Repo> {
        @Resource private Repo plain;
    }

    @Service
    static class WithLogic {
        @Resource private Repo archive;
        @Resource private Repo settings;
        @Resource(name = "plain") private Repo named;

        void setArchive(Repo archive) { throw new IllegalStateException(); }

        void setSettings(Repo settings) { throw new IllegalStateException(); }

        void setNamed(Repo named) { throw new IllegalStateException(); }
    }

    @Service
    @Accessors(chain = true)
    static class Chained {
        @Setter @Resource private Repo archive;
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext();
        for (String name : List.of("archive", "plain", "settings")) context.registerBean(name, Repo.class, () -> new Repo(name));
        context.register(BelowLibrary.class, BelowGeneric.class, WithLogic.class, Chained.class);
        context.refresh();
        WithLogic withLogic = context.getBean(WithLogic.class);
        var repos = List.of(context.getBean(BelowLibrary.class).archive, context.getBean(BelowGeneric.class).plain, withLogic.archive, withLogic.settings, withLogic.named, context.getBean(Chained.class).archive);
        return repos.stream().map(Repo::name).toList().toString();
    }
}
