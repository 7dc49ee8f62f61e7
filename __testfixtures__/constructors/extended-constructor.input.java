// case: {"options": {"prefer": "constructor"}}
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
class Short extends Thread {
  @Autowired private Clock clock;
  private final Runnable task;
  @Value("${size}") private int size;

  @Autowired
  Short(Runnable task) {
    super("short");
    this.task = task; // kept
    if (task == null) return;
    setDaemon(true);
  }
}

@Component
class Long {
  private final Runnable nightlyStockTaking;
  @Value("${shop.opening-hours.saturday}") private String openingHoursOnSaturday;

  Long(final Runnable nightlyStockTaking, final Clock unused) {
    this.nightlyStockTaking = nightlyStockTaking;
  }
}

@Component
class Wrapped {
  @Autowired private Clock clock;
  private final Runnable task;
  @Value("${size}") private int size;

  Wrapped(
      // runs at two
      Runnable task) {
    this.task = task;
  }
}

@Component
class Empty {
  @Autowired private Clock clock;

  Empty() {}
}
