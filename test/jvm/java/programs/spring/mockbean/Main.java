package mockbean;

import java.util.concurrent.Callable;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Spring injects a mock that is a bean, and the mock must not count that as a call. */
public class Main implements Callable<String> {
    public static class Billing {
        @Value("a") private String from;
    }

    @Configuration
    static class Beans {
        @Bean Billing billing() { return Mockito.mock(Billing.class); }
    }

    public String call() {
        Billing mock = new AnnotationConfigApplicationContext(Beans.class).getBean(Billing.class);
        return Mockito.mockingDetails(mock).getInvocations().size() + " calls";
    }
}
