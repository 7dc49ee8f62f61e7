package defaults;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Setter;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.lang.Nullable;

/** Each bean has a value before it is injected, and Spring finds null for it. */
public class Main implements Callable<Object> {
    static class BySetter {
        @Value("${absent:#{null}}")
        private Integer timeout;

        public void setTimeout(Integer timeout) {
            this.timeout = timeout;
        }
    }

    static class ByEmptyText {
        @Value("${empty}")
        private Integer port;

        void usePort(int number) {
            port = number + 1;
        }
    }

    @AllArgsConstructor
    static class ByLombokConstructor {
        @Value("${absent:}")
        private Long size;
    }

    @Builder
    static class ByLombokBuilder {
        @Autowired
        @Nullable
        private Duration pause;
    }

    static class ByLombokSetter {
        @Setter
        @Value("${empty}")
        private Integer retries;

        ByLombokSetter() {
            setRetries(3);
        }
    }

    @AllArgsConstructor
    static class ByOtherConstructor {
        @Value("${empty}")
        private Integer depth;

        ByOtherConstructor() {
            this(4);
        }
    }

    static class ByHelper {
        @Value("${empty}")
        Integer shelves;

        ByHelper() {
            withDefaults();
        }

        ByHelper withDefaults() {
            return Defaults.fill(this);
        }
    }

    static class ByJson {
        @JsonProperty
        @Value("${absent:#{null}}")
        private Integer floors;
    }

    static class Defaults {
        static ByHelper fill(ByHelper shop) {
            shop.shelves = 5;
            return shop;
        }
    }

    static class Beans {
        @Bean
        ByJson byJson() throws Exception {
            return new ObjectMapper().readValue("{\"floors\":6}", ByJson.class);
        }

        @Bean
        BySetter bySetter() {
            BySetter client = new BySetter();
            client.setTimeout(30);
            return client;
        }

        @Bean
        ByEmptyText byEmptyText() {
            ByEmptyText server = new ByEmptyText();
            server.usePort(79);
            return server;
        }

        @Bean
        ByLombokConstructor byLombokConstructor() {
            return new ByLombokConstructor(1L);
        }

        @Bean
        ByLombokBuilder byLombokBuilder() {
            return ByLombokBuilder.builder().pause(Duration.ofSeconds(2)).build();
        }
    }

    @Override
    public Object call() {
        System.setProperty("empty", "");
        var context = new AnnotationConfigApplicationContext(
                Beans.class, ByLombokSetter.class, ByOtherConstructor.class, ByHelper.class);
        return List.of(
                "" + context.getBean(BySetter.class).timeout,
                "" + context.getBean(ByEmptyText.class).port,
                "" + context.getBean(ByLombokConstructor.class).size,
                "" + context.getBean(ByLombokBuilder.class).pause,
                "" + context.getBean(ByLombokSetter.class).retries,
                "" + context.getBean(ByOtherConstructor.class).depth,
                "" + context.getBean(ByHelper.class).shelves,
                "" + context.getBean(ByJson.class).floors);
    }
}
