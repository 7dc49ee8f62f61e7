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
        private int size;
        private Long count;

        @Autowired
        void setCount(Long count) {
            this.count = count;
        }

        @Value("${size:3}")
        protected void setSize(int size) {
            this.size = size;
        }
    }
}
