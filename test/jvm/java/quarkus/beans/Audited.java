package COPY;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;

/** An interceptor on the whole class must not see the setter. */
@ApplicationScoped
@Audited.Audit
public class Audited {
    static final List<String> CALLS = new ArrayList<>();

    @Inject
    Shop.Clock clock;

    public String listCalls() {
        return "calls=" + CALLS + clock.now();
    }

    @InterceptorBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Audit {}

    @Interceptor
    @Audit
    @Priority(1)
    public static class Auditor {
        @AroundInvoke
        Object record(InvocationContext call) throws Exception {
            CALLS.add(call.getMethod().getName());
            return call.proceed();
        }
    }
}
