// case: {"fragment": true}
package libraries.private_setters;

import static org.mockito.Mockito.mock;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;

class Mocked {
    private int size;

    @Value("${size}")
    private void setSize(int size) {
        this.size = size;
    }
}

class Real {
    private int size;

    @Value("${size}")
    protected void setSize(int size) {
        this.size = size;
    }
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
