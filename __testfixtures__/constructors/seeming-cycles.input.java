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
    @Autowired @Qualifier("disk") Store delegate;
}

@Component("retrying")
class RetryingStore implements Store {
    @Autowired @Qualifier("retrying") Store self;
}

interface Rule {}

@Component
class AgeRule implements Rule {}

@Component
class AllRules implements Rule {
    @Autowired List<Rule> rules;
}

interface Mailer {}

@Component
@Profile("test")
class FakeMailer implements Mailer {}

@Component
class SmtpMailer implements Mailer {
    @Autowired Mailer self;
}

record Customer() {}

record Order() {}

interface Validator<T> {}

@Component
class CustomerValidator implements Validator<Customer> {}

@Component
class OrderValidator implements Validator<Order> {
    @Autowired Customers customers;
}

@Component
class Customers {
    @Autowired Validator<Customer> validator;
}
