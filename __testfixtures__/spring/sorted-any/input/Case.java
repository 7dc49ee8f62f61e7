package spring.sortedany;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    @Bean Long number() { return 1L; }

    @Component
    static class Service {
        @Value("${size:3}") private int size;
        @Autowired private Long count;

        void setCount(Long count) {
            this.count = count;
        }
    }
}
