package spring.beans;

import jakarta.annotation.Resource;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.lang.Nullable;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Fast {}

    @Bean CharSequence first() { return "the first"; }
    @Bean CharSequence second() { return "the second"; }
    @Bean @Fast CharSequence third() { return "the third"; }
    @Bean CharSequence xAxis() { return "the axis"; }
    @Bean Long only() { return 1L; }

    static class Base {
        @Autowired
        private CharSequence first;
    }

    @Component
    static class Service extends Base {
        /** Chosen by its name. */
        @Autowired
        private CharSequence second;

        @Autowired @Qualifier("first") private CharSequence qualified;
        @Autowired @Fast private CharSequence fast;
        @Autowired @Lazy @Qualifier("second") private CharSequence lazy;
        @Autowired private List<CharSequence> all;
        @Autowired(required = false) private Double absent = 0.5;
        @Autowired @Nullable private Float nullable = 1.5f;
        @Value("#{null}") private String greeting = "hello";
        @Value("${size:7}") private int size;
        @Resource private CharSequence third, xAxis;
        @Resource(name = "first") @Lazy private CharSequence byName;
        @Resource private Long byType;
        @jakarta.inject.Inject private Long standard;

        /** @param value the text */
        public void setSecond(CharSequence value) {
            second = value;
        }

        public void setGreeting(String greeting) {
            this.greeting = greeting;
        }
    }
}
