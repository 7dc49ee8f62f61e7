package guice.nullguard;

import com.google.inject.AbstractModule;
import com.google.inject.util.Providers;
import jakarta.annotation.Nullable;
import jakarta.inject.Inject;

public class Case extends AbstractModule {
    @Override
    protected void configure() {
        bind(Long.class).toProvider(Providers.of(null));
    }

    public static class Service {
        @Inject @Nullable private Long nothing = 1L;

        public Service setNothing(Long nothing) {
            if (nothing != null) {
                this.nothing = nothing;
            }
            return this;
        }
    }
}
