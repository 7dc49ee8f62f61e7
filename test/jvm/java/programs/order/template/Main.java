package template;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Copied with many names for FIRST, SECOND and THIRD, since the order of reflection depends on them. */
public class Main implements Callable<String> {
    static final List<String> SEEN = new ArrayList<>();

    record Pool(String url) {}

    @Configuration
    static class OwnProducer {
        @Value("early") private String FIRST;
        @Autowired private Pool SECOND;
        @Value("free") private String THIRD;

        @Bean Pool pool() { return new Pool(FIRST); }
    }

    /** The producer reads a field that is injected later, and must go on finding it unset. */
    @Configuration
    static class ReadsTooEarly {
        @Autowired private StringBuilder FIRST;
        @Value("late") private String SECOND;

        @Bean StringBuilder builder() { return new StringBuilder("found " + SECOND); }
    }

    /** A library's bean stands between the field and the producer. */
    @Configuration
    static class ThroughLibrary {
        @Value("url") private String FIRST;
        @Autowired private JdbcTemplate SECOND;

        @Bean DataSource source() { return new DriverManagerDataSource("jdbc:" + FIRST); }
    }

    interface Rates {
        int vat();
    }

    static class Prices implements Rates {
        @Value("20") private int FIRST;
        @Autowired private Shelf SECOND;
        @Value("free") private String THIRD;

        public int vat() { return FIRST; }
    }

    static class Shelf {
        @Autowired private Catalog FIRST;
    }

    static class Catalog {
        @Autowired private Rates FIRST;

        @PostConstruct void load() { SEEN.add(describe(FIRST)); }

        static String describe(Rates rates) { return "vat " + rates.vat(); }
    }

    /** A cycle in which nothing runs. */
    static class Ping {
        @Value("1") private int FIRST;
        @Autowired private Pong SECOND;

        @PostConstruct void check() { SEEN.add("ping " + count()); }

        int count() { return FIRST; }
    }

    static class Pong {
        @Autowired private Ping FIRST;

        int count() { return FIRST.count(); }

        int initCount(int offset) { return offset + count(); }
    }

    public String call() {
        var context = new AnnotationConfigApplicationContext();
        context.register(OwnProducer.class, ReadsTooEarly.class, ThroughLibrary.class, Prices.class, Shelf.class, Catalog.class, Ping.class, Pong.class);
        context.registerBean(JdbcTemplate.class, () -> new JdbcTemplate(context.getBean(DataSource.class)));
        context.refresh();
        return List.of(context.getBean(Pool.class), context.getBean(StringBuilder.class), context.getBean(DriverManagerDataSource.class).getUrl(), SEEN).toString();
    }
}
