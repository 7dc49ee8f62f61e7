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
        private CharSequence first;

        @Autowired
        protected void setFirst(CharSequence first) {
            this.first = first;
        }
    }

    @Component
    static class Service extends Base {
        /** Chosen by its name. */
        private CharSequence second;

        private CharSequence qualified;
        private CharSequence fast;
        private CharSequence lazy;
        private List<CharSequence> all;
        private Double absent = 0.5;
        @Nullable private Float nullable = 1.5f;
        private String greeting = "hello";
        private int size;
        private CharSequence third, xAxis;
        private CharSequence byName;
        private Long byType;
        private Long standard;

        /** @param second the text */
        @Autowired
        public void setSecond(CharSequence second) {
            this.second = second;
        }

        public void setGreeting(String greeting) {
            this.greeting = greeting;
        }

        @Autowired
        protected void setQualified(@Qualifier("first") CharSequence qualified) {
            this.qualified = qualified;
        }

        @Autowired
        protected void setFast(@Fast CharSequence fast) {
            this.fast = fast;
        }

        @Autowired
        protected void setLazy(@Lazy @Qualifier("second") CharSequence lazy) {
            this.lazy = lazy;
        }

        @Autowired
        protected void setAll(List<CharSequence> all) {
            this.all = all;
        }

        @Autowired(required = false)
        protected void setAbsent(Double absent) {
            this.absent = absent;
        }

        @Autowired
        protected void setNullable(@Nullable Float nullable) {
            if (nullable != null) {
                this.nullable = nullable;
            }
        }

        @Value("#{null}")
        protected void injectGreeting(String greeting) {
            if (greeting != null) {
                this.greeting = greeting;
            }
        }

        @Value("${size:7}")
        protected void setSize(int size) {
            this.size = size;
        }

        @Resource
        protected void setThird(CharSequence third) {
            this.third = third;
        }

        @Resource
        protected void setxAxis(CharSequence xAxis) {
            this.xAxis = xAxis;
        }

        @Resource(name = "first")
        @Lazy
        protected void setByName(CharSequence byName) {
            this.byName = byName;
        }

        @Resource
        protected void setByType(Long byType) {
            this.byType = byType;
        }

        @jakarta.inject.Inject
        protected void setStandard(Long standard) {
            this.standard = standard;
        }
    }
}
