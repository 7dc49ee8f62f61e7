package spring.lombok;

import lombok.AccessLevel;
import lombok.Data;
import lombok.NonNull;
import lombok.Setter;
import lombok.experimental.Accessors;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    @Bean Long number() { return 1L; }

    @Component
    @Data
    static class Plain {
        @Autowired private Long setterless;
        @Value("true") private boolean isReady;
    }

    @Component
    @Accessors(fluent = true)
    static class Fluent {
        @Autowired @Setter(AccessLevel.PROTECTED) private Long count;
        @Autowired @Setter @NonNull private Long checked;
    }

    static void caller(Plain plain, Fluent fluent) {
        plain.setSetterless(2L);
        plain.setReady(false);
        fluent.count(2L).checked(3L);
    }
}
