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
        private Long setterless;
        private boolean isReady;

        @Autowired
        public void setSetterless(Long setterless) {
            this.setterless = setterless;
        }

        @Value("true")
        public void setReady(boolean isReady) {
            this.isReady = isReady;
        }
    }

    @Component
    @Accessors(fluent = true)
    static class Fluent {
        private Long count;
        @Setter @NonNull private Long checked;

        @Autowired
        protected Fluent count(Long count) {
            this.count = count;
            return this;
        }

        @Autowired
        protected void injectChecked(Long checked) {
            this.checked = checked;
        }
    }

    static void caller(Plain plain, Fluent fluent) {
        plain.setSetterless(2L);
        plain.setReady(false);
        fluent.count(2L).checked(3L);
    }
}
