package spring.lombokconfig;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    static Service byHand() {
        return new Service().limit(5);
    }

    @Component
    public static class Service {
        private int fLimit;

        @Value("${limit:3}")
        public Service limit(int fLimit) {
            this.fLimit = fLimit;
            return this;
        }
    }
}
