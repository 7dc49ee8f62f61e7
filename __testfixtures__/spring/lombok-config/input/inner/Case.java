package spring.lombokconfig;

import lombok.Setter;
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
        @Setter @Value("${title:plain}") private String fTitle;
    }
}
