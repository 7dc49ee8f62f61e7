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
        private T generic;

        @Inject
        public Base<T> setGeneric(T generic) {
            this.generic = generic;
            return this;
        }
    }

    public static class Service extends Base<String> {
        private String fast;
        private String host;
        private String old;
        @Nullable private Long nothing = 1L;
        private String absent = "default";
        @jakarta.validation.constraints.NotNull private String validated;

        @Inject
        public Service setFast(@Fast String fast) {
            this.fast = fast;
            return this;
        }

        @Inject
        public Service setHost(@Named("host") String host) {
            this.host = host;
            return this;
        }

        @javax.inject.Inject
        public Service setOld(@javax.inject.Named("host") String old) {
            this.old = old;
            return this;
        }

        @Inject
        public Service setNothing(@Nullable Long nothing) {
            this.nothing = nothing;
            return this;
        }

        @com.google.inject.Inject(optional = true)
        public Service setAbsent(@Named("absent") String absent) {
            this.absent = absent;
            return this;
        }

        @Inject
        public Service setValidated(String validated) {
            this.validated = validated;
            return this;
        }
    }

    public static class Late extends Service {
        private String seen;

        @Inject
        void start() {
            seen = ((Service) this).fast;
        }
    }
}
