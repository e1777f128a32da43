package io.proxima.node.environment;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.Timestamp;
import java.time.Duration;
import java.time.InstantSource;

/** The local clock in ledger time. */
public record LedgerClock(Ledger ledger, InstantSource source) {
  public Timestamp now() {
    return ledger.timestampAt(source.instant());
  }

  public long ticks() {
    return now().ticks();
  }

  public long slot() {
    return now().slot();
  }

  /** A time-out in ticks that suits both the ledger's pace and a real network's. */
  public long ticksOfAtLeast(int ticks, Duration duration) {
    return Math.max(ticks, duration.toMillis() / ledger.constants().tickMillis());
  }
}
