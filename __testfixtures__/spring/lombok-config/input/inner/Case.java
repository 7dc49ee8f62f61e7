package spring.lombokconfig;

import lombok.Setter;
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
        @Setter @Value("${limit:3}") private int fLimit;
    }
}
