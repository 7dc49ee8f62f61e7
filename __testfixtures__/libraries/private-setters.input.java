// case: {"fragment": true}
package libraries.private_setters;

import static org.mockito.Mockito.mock;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;

class Mocked {
    @Value("${size}")
    private int size;
}

class Real {
    @Value("${size}")
    private int size;
}

class Beans {
    @Bean
    Mocked mocked() {
        return mock(Mocked.class);
    }

    @Bean
    Real real() {
        return new Real();
    }
}
