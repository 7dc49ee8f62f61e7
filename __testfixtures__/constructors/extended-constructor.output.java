// case: {"options": {"prefer": "constructor"}}
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import java.time.Clock;

@Component
class Short extends Thread {
  private final Clock clock;
  private final Runnable task;
  private final int size;

  Short(Clock clock, Runnable task, @Value("${size}") int size) {
    super("short");
    this.clock = clock;
    this.task = task; // kept
    this.size = size;
    if (task == null) return;
    setDaemon(true);
  }
}

@Component
class Long {
  private final Runnable nightlyStockTaking;
  private final String openingHoursOnSaturday;

  Long(
      final Runnable nightlyStockTaking,
      final Clock unused,
      @Value("${shop.opening-hours.saturday}") final String openingHoursOnSaturday) {
    this.nightlyStockTaking = nightlyStockTaking;
    this.openingHoursOnSaturday = openingHoursOnSaturday;
  }
}

@Component
class Wrapped {
  private final Clock clock;
  private final Runnable task;
  private final int size;

  Wrapped(
      Clock clock,
      // runs at two
      Runnable task,
      @Value("${size}") int size) {
    this.clock = clock;
    this.task = task;
    this.size = size;
  }
}

@Component
class Empty {
  private final Clock clock;

  Empty(Clock clock) {
    this.clock = clock;
  }
}
