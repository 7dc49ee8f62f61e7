// case: {"options": {"prefer": "constructor"}, "fragment": true, "expect": ["applicationTaskExecutor constructor-cycle"]}
import java.util.Random;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.TaskDecorator;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;

@Service
class Users implements UserDetailsService {
    @Autowired PasswordEncoder encoder;
    @Autowired Random dice;
    @Autowired Executor applicationTaskExecutor;
}

@Configuration
class Basics {
    @Bean
    PasswordEncoder encoder() {
        return null;
    }

    @Bean
    Random random() {
        return new Random();
    }

    @Bean
    Executor pool() {
        return null;
    }

    @Bean
    TaskDecorator decorator(Users users) {
        return null;
    }
}
