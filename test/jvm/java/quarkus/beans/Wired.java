package COPY;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Quarkus reads Spring's annotations itself. */
@Component("COPYWired")
public class Wired {
    @Value("${limit}")
    int limit;

    @Autowired
    @Qualifier("COPYPart")
    Part part;

    public String describe() {
        return "spring=" + limit + (part != null);
    }

    @Component("COPYPart")
    public static class Part {}
}
