package spring.lombokconfig;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

@Configuration
public class Case {
    static Service byHand() {
        return new Service().title("other");
    }

    @Component
    public static class Service {
        private String fTitle;

        @Value("${title:plain}")
        public Service title(String fTitle) {
            if (fTitle != null) {
                this.fTitle = fTitle;
            }
            return this;
        }
    }
}
