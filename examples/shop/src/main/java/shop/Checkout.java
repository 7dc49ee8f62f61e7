package shop;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class Checkout {
    @Autowired
    private PriceList prices;

    @Value("${shop.currency:EUR}")
    private String currency;

    public String receiptFor(String item) {
        return item + ": " + prices.priceOf(item) + " " + currency;
    }
}
