// case: {"options": {"prefer": "constructor"}}
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;

@Singleton
public class Shop {
    private final Clock clock;

    @Inject
    public Shop(@Named("utc") Clock clock) {
        this.clock = clock;
    }
}

@Singleton
class Till {
    final Shop shop;

    @Inject
    Till(Shop shop) {
        this.shop = shop;
        System.out.println("open");
    }
}
