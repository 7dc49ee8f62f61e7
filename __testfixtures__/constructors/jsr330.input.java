// case: {"options": {"prefer": "constructor"}}
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;

@Singleton
public class Shop {
    @Inject
    @Named("utc")
    private Clock clock;
}

@Singleton
class Till {
    @Inject Shop shop;

    Till() {
        System.out.println("open");
    }
}
