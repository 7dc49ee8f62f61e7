// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["self constructor-cycle", "self constructor-cycle"]}
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

interface Store {}

@Component("disk")
class DiskStore implements Store {}

@Component
@Primary
class CachingStore implements Store {
    final Store delegate;

    CachingStore(@Qualifier("disk") Store delegate) {
        this.delegate = delegate;
    }
}

@Component("retrying")
class RetryingStore implements Store {
    Store self;

    @Autowired
    protected void setSelf(@Qualifier("retrying") Store self) {
        this.self = self;
    }
}

interface Rule {}

@Component
class AgeRule implements Rule {}

@Component
class AllRules implements Rule {
    final List<Rule> rules;

    AllRules(List<Rule> rules) {
        this.rules = rules;
    }
}

interface Mailer {}

@Component
@Profile("test")
class FakeMailer implements Mailer {}

@Component
class SmtpMailer implements Mailer {
    Mailer self;

    @Autowired
    protected void setSelf(Mailer self) {
        this.self = self;
    }
}

record Customer() {}

record Order() {}

interface Validator<T> {}

@Component
class CustomerValidator implements Validator<Customer> {}

@Component
class OrderValidator implements Validator<Order> {
    final Customers customers;

    OrderValidator(Customers customers) {
        this.customers = customers;
    }
}

@Component
class Customers {
    final Validator<Customer> validator;

    Customers(Validator<Customer> validator) {
        this.validator = validator;
    }
}
