// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["repository constructor-cycle", "tenants constructor-cycle"]}
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.repository.CrudRepository;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;

interface Rows extends CrudRepository<Object, Long> {}

@Service
class Users {
    @Autowired Rows rows;
}

@Configuration
class Security {
    @Autowired Users users;

    @Bean
    PasswordEncoder encoder() {
        return null;
    }
}

@Service
class Tenants {
    @Autowired Rows repository;
}

@Configuration
class Database {
    @Autowired Tenants tenants;

    @Bean
    DataSource dataSource() {
        return null;
    }
}

@Configuration
class Limits implements Validator {
    @Override
    public void validate(Object target, Errors errors) {}
}
