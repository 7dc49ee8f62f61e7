// case: {"expect": ["name setter-intercepted"]}
package guice.transactional;

import com.google.inject.persist.PersistModule;
import com.google.inject.persist.PersistService;
import com.google.inject.persist.Transactional;
import com.google.inject.persist.UnitOfWork;
import com.google.inject.util.Providers;
import jakarta.inject.Inject;
import org.aopalliance.intercept.MethodInterceptor;

public class Case extends PersistModule {
    @Override
    protected void configurePersistence() {
        bind(String.class).toInstance("plain");
        bind(PersistService.class).toProvider(Providers.of(null));
        bind(UnitOfWork.class).toProvider(Providers.of(null));
    }

    @Override
    protected MethodInterceptor getTransactionInterceptor() {
        return call -> null;
    }

    @Transactional
    public static class Service {
        @Inject private String name;
    }
}
