package shop;

import java.util.Map;
import org.springframework.stereotype.Component;

@Component
public class PriceList {
    private final Map<String, Integer> prices = Map.of("tea", 3, "cake", 5);

    public int priceOf(String item) {
        return prices.get(item);
    }
}
