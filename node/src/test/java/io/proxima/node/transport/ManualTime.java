package io.proxima.node.transport;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** Time that stands still until a test moves it, so that no time-out fires by itself. */
final class ManualTime {
  private final AtomicLong nanos = new AtomicLong();

  Clocks clocks() {
    return clocks(Duration.ZERO);
  }

  Clocks clocks(Duration skew) {
    Instant start = Instant.parse("2030-01-01T00:00:00Z").plus(skew);
    return new Clocks(nanos::get, () -> start.plusNanos(nanos.get()));
  }

  void advance(Duration step) {
    nanos.addAndGet(step.toNanos());
  }
}
