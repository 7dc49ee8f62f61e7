package spring.copied;

import lombok.AllArgsConstructor;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    @Component
    @AllArgsConstructor
    public static class Service {
        @Value("${name:plain}") private String name;
    }
}
