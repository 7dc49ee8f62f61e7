package spring.sorted;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    @Bean Long number() { return 1L; }

    @Component
    static class OnlySettings {
        @Value("${size:3}") private int size;
        @Value("${depth:4}") private int depth;
    }

    @Component
    static class WithInjectedMethod {
        @Value("${size:3}") private int size;
        @Autowired private Long count;
        private String seen;

        /** Runs after both. */
        @Autowired
        void start(Long number) {
            seen = size + " " + count;
        }

        void setCount(Long count) {
            this.count = count;
        }
    }

    @Component
    static class WithSetters {
        @Autowired private Long first;
        @Autowired private Long second;
        @Autowired private Long third;
        @Autowired private Long fourth;
        @Autowired private Long fifth;

        /**
         * Out of order.
         *
         * @param value the fifth
         */
        public void setFifth(Long value) {
            fifth = value;
        } // It moves with its comments.

        public Long getSecond() {
            return second;
        }

        public void setSecond(Long second) {
            this.second = second;
        }

        public void setThird(Long third) {
            this.third = third;
        }

        public Long getThird() {
            return third;
        }
    }

    @Component
    static class MethodFirst {
        @Autowired
        void start(Long number) {
            seen = count;
        }

        @Autowired private Long count;
        private Long seen;
    }
}
