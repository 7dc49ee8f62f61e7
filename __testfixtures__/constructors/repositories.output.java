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
    final Rows rows;

    Users(Rows rows) {
        this.rows = rows;
    }
}

@Configuration
class Security {
    final Users users;

    Security(Users users) {
        this.users = users;
    }

    @Bean
    PasswordEncoder encoder() {
        return null;
    }
}

@Service
class Tenants {
    Rows repository;

    @Autowired
    protected void setRepository(Rows repository) {
        this.repository = repository;
    }
}

@Configuration
class Database {
    Tenants tenants;

    @Autowired
    protected void setTenants(Tenants tenants) {
        this.tenants = tenants;
    }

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
