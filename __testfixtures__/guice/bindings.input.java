package guice.bindings;

import com.google.inject.AbstractModule;
import com.google.inject.name.Names;
import com.google.inject.util.Providers;
import jakarta.annotation.Nullable;
import jakarta.inject.*;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

public class Case extends AbstractModule {
    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Fast {}

    @Override
    protected void configure() {
        bind(String.class).toInstance("plain");
        bind(String.class).annotatedWith(Fast.class).toInstance("fast");
        bind(String.class).annotatedWith(Names.named("host")).toInstance("host");
        bind(Long.class).toProvider(Providers.of(null));
    }

    static class Base<T> {
        @Inject private T generic;
    }

    public static class Service extends Base<String> {
        @Inject @Fast private String fast;
        @Inject @Named("host") private String host;
        @javax.inject.Inject @javax.inject.Named("host") private String old;
        @Inject @Nullable private Long nothing = 1L;
        @com.google.inject.Inject(optional = true) @Named("absent") private String absent = "default";
        @Inject @jakarta.validation.constraints.NotNull private String validated;
    }

    public static class Late extends Service {
        private String seen;

        @Inject
        void start() {
            seen = ((Service) this).fast;
        }
    }
}
