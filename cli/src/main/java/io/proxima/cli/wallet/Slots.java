package io.proxima.cli.wallet;

import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.value.Timestamp;
import io.proxima.sdk.model.Ledger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Ledger time as people read it, to the second. */
final class Slots {
  private Slots() {}

  static Instant startOf(long slot, Ledger ledger) {
    return timeOf(Timestamp.of(slot, 0), ledger);
  }

  static Instant timeOf(Timestamp timestamp, Ledger ledger) {
    return ledger
        .startTime()
        .plusMillis(timestamp.ticks() * ledger.tickMillis())
        .truncatedTo(ChronoUnit.SECONDS);
  }

  /** When the sequencer can no longer take a transaction's fee. */
  static Instant deadlineOf(TransactionBody transaction, Ledger ledger) {
    return startOf(transaction.slot() + ledger.tagAlongTargetSlots(), ledger);
  }
}
