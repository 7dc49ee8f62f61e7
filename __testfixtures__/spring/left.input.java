// case: {"expect": ["isFirst name-would-change", "early injection-order", "odd annotation-target"]}
package spring.left;

import jakarta.annotation.Resource;
import java.lang.annotation.*;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    @Qualifier
    @Target({ElementType.FIELD, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @interface FieldsOnly {}

    @Bean @FieldsOnly Long number() { return 1L; }

    static class Base {
        @Autowired private Long overridden;
        @Autowired private Long twin;

        Base setOverridden(Long overridden) {
            this.overridden = overridden;
            return this;
        }

        void setAccident(Long accident) {}
    }

    @Component
    static class Service extends Base {
        private String seen;
        @Resource private Long isFirst;
        @Autowired private Long early;
        @Autowired private Long twin;
        @Autowired private Long accident;
        @Autowired @FieldsOnly private Long odd;
        @Autowired private Long one, other;

        @Autowired
        void start(Long number) {
            seen = early + " " + number;
        }

        void setOne(String text) {}

        @Override
        Service setOverridden(Long overridden) {
            super.setOverridden(overridden);
            return this;
        }
    }
}
