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
    final PasswordEncoder encoder;
    final Random dice;
    Executor applicationTaskExecutor;

    Users(PasswordEncoder encoder, Random dice) {
        this.encoder = encoder;
        this.dice = dice;
    }

    @Autowired
    protected void setApplicationTaskExecutor(Executor applicationTaskExecutor) {
        this.applicationTaskExecutor = applicationTaskExecutor;
    }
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
