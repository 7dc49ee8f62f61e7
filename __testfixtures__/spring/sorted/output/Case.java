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
        private int size;
        private int depth;

        @Value("${size:3}")
        protected void setSize(int size) {
            this.size = size;
        }

        @Value("${depth:4}")
        protected void setDepth(int depth) {
            this.depth = depth;
        }
    }

    @Component
    static class WithInjectedMethod {
        private int size;
        private Long count;
        private String seen;

        @Autowired
        protected void setSize(@Value("${size:3}") int size) {
            this.size = size;
        }

        @Autowired
        void setCount(Long count) {
            this.count = count;
        }

        /** Runs after both. */
        @Autowired
        void start(Long number) {
            seen = size + " " + count;
        }
    }

    @Component
    static class WithSetters {
        private Long first;
        private Long second;
        private Long third;
        private Long fourth;
        private Long fifth;

        @Autowired
        protected void setFirst(Long first) {
            this.first = first;
        }

        public Long getSecond() {
            return second;
        }

        @Autowired
        public void setSecond(Long second) {
            this.second = second;
        }

        @Autowired
        public void setThird(Long third) {
            this.third = third;
        }

        public Long getThird() {
            return third;
        }

        @Autowired
        protected void setFourth(Long fourth) {
            this.fourth = fourth;
        }

        /**
         * Out of order.
         *
         * @param fifth the fifth
         */
        @Autowired
        public void setFifth(Long fifth) {
            this.fifth = fifth;
        } // It moves with its comments.
    }

    @Component
    static class MethodFirst {
        @Autowired
        protected void setCount(Long count) {
            this.count = count;
        }

        @Autowired
        void start(Long number) {
            seen = count;
        }

        private Long count;
        private Long seen;
    }
}
