package cycles;

import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

/** Each of these cycles would stop the start if it went through a constructor. */
public class Main implements Callable<String> {
    @Component static class Clock {}
    @Component static class Hen { @Autowired Egg egg; @Autowired Clock clock; }
    @Component static class Egg { @Autowired Hen hen; }
    @Component static class Mirror { @Autowired Mirror self; }

    @Component static class Patient { @Autowired @Lazy Doctor doctor; }
    @Component static class Doctor { @Autowired Patient patient; }

    @Component static class Asker { @Autowired Eager eager; void greet() {} }

    @Component
    static class Eager implements InitializingBean {
        @Autowired ObjectProvider<Asker> askers;

        public void afterPropertiesSet() { askers.getObject().greet(); }
    }

    @Component static class Sought { @Autowired Seeker seeker; }

    @Component
    static class Seeker implements ApplicationContextAware {
        public void setApplicationContext(ApplicationContext context) { context.getBean(Sought.class); }
    }

    record Pool() {}

    @Configuration
    static class Pools {
        @Autowired Pool pool;

        @Bean Pool pool() { return new Pool(); }
    }

    /** The cycle of the next two beans works only if `Audit` is created first. */
    @Component static class Office { @Autowired(required = false) Audit audit; @Autowired Ledger ledger; }
    @Component static class Audit { @Autowired Ledger ledger; }
    @Component static class Ledger { Ledger(Audit audit) {} }

    public String call() {
        var context = new AnnotationConfigApplicationContext(Clock.class, Hen.class, Egg.class, Mirror.class, Doctor.class,
                Patient.class, Asker.class, Eager.class, Sought.class, Seeker.class, Pools.class, Office.class, Ledger.class, Audit.class);
        Hen hen = context.getBean(Hen.class);
        return List.of(hen.egg.hen == hen, hen.clock != null, context.getBean(Doctor.class).patient.doctor != null).toString();
    }
}
