// case: {"expect": ["greeting null-keeps-default"]}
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
        public Base setFirst(CharSequence first) {
            this.first = first;
            return this;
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
        public Service setSecond(CharSequence second) {
            this.second = second;
            return this;
        }

        @Value("#{null}")
        public Service setGreeting(String greeting) {
            if (greeting != null) {
                this.greeting = greeting;
            }
            return this;
        }

        @Autowired
        public Service setQualified(@Qualifier("first") CharSequence qualified) {
            this.qualified = qualified;
            return this;
        }

        @Autowired
        public Service setFast(@Fast CharSequence fast) {
            this.fast = fast;
            return this;
        }

        @Autowired
        public Service setLazy(@Lazy @Qualifier("second") CharSequence lazy) {
            this.lazy = lazy;
            return this;
        }

        @Autowired
        public Service setAll(List<CharSequence> all) {
            this.all = all;
            return this;
        }

        @Autowired(required = false)
        public Service setAbsent(Double absent) {
            this.absent = absent;
            return this;
        }

        @Autowired
        public Service setNullable(@Nullable Float nullable) {
            if (nullable != null) {
                this.nullable = nullable;
            }
            return this;
        }

        @Value("${size:7}")
        public Service setSize(int size) {
            this.size = size;
            return this;
        }

        @Resource
        public void setThird(CharSequence third) {
            this.third = third;
        }

        @Resource
        public void setxAxis(CharSequence xAxis) {
            this.xAxis = xAxis;
        }

        @Resource(name = "first")
        @Lazy
        public void setByName(CharSequence byName) {
            this.byName = byName;
        }

        @Resource
        public void setByType(Long byType) {
            this.byType = byType;
        }

        @jakarta.inject.Inject
        public Service setStandard(Long standard) {
            this.standard = standard;
            return this;
        }
    }
}
