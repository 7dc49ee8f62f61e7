package seeming;

import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/** By their types alone, these beans would form cycles. Every field reaches a constructor. */
public class Main implements Callable<String> {
    interface Store {}
    @Component("disk") static class Disk implements Store {}
    @Component static class Caching implements Store { @Autowired @Qualifier("disk") Store delegate; }

    interface Mailer {}
    @Component static class Smtp implements Mailer {}
    @Component @Primary static class Retrying implements Mailer { @Autowired Mailer delegate; }

    interface Rule {}
    @Component static class Age implements Rule {}
    @Component static class AllRules implements Rule { @Autowired List<Rule> rules; }

    record Customer() {}
    record Order() {}
    interface Check<T> {}
    @Component static class CustomerCheck implements Check<Customer> {}
    @Component static class OrderCheck implements Check<Order> { @Autowired Customers customers; }
    @Component static class Customers { @Autowired Check<Customer> check; }

    public String call() {
        var context = new AnnotationConfigApplicationContext();
        for (Class<?> type : List.of(Caching.class, Disk.class, Retrying.class, Smtp.class, AllRules.class, Age.class,
                OrderCheck.class, Customers.class, CustomerCheck.class))
            context.register(type);
        context.refresh();
        return List.of(context.getBean(Caching.class).delegate instanceof Disk, context.getBean(Retrying.class).delegate instanceof Smtp,
                context.getBean(AllRules.class).rules.size(), context.getBean(OrderCheck.class).customers.check instanceof CustomerCheck).toString();
    }
}
