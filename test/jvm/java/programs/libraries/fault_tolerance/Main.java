package fault_tolerance;

import io.smallrye.config.inject.ConfigExtension;
import io.smallrye.faulttolerance.FaultToleranceExtension;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.eclipse.microprofile.faulttolerance.Asynchronous;
import org.jboss.weld.environment.se.Weld;

/** Every method of `Mailer` must return a future. */
public class Main implements Callable<Object> {
    public static class Clock {}

    @Asynchronous
    public static class Mailer {
        @Inject
        Clock clock;

        public Future<String> send() {
            return null;
        }
    }

    @Override
    public Object call() {
        Weld weld = new Weld().disableDiscovery().addExtension(new ConfigExtension()).addExtension(new FaultToleranceExtension());
        try (var container = weld.beanClasses(Clock.class, Mailer.class).initialize()) {
            return "deployed";
        }
    }
}
