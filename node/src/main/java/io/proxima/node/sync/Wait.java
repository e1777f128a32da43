package io.proxima.node.sync;

import io.proxima.ledger.value.Timestamp;
import io.proxima.node.branch.Branch;
import io.proxima.node.environment.LedgerClock;
import java.time.Duration;

/**
 * How long a node has held still for offers that brought it no further. Offers cost nothing and
 * peers can come back under new names, so the limit is on all of them together.
 */
final class Wait {
  private final LedgerClock clock;
  private final long limit;
  private long waited;
  private long latestSlot;

  Wait(LedgerClock clock) {
    this.clock = clock;
    this.limit = clock.ticksOfAtLeast(12 * Timestamp.TICKS_PER_SLOT, Duration.ofMinutes(2));
  }

  /** Whether a latest branch is recent and has most of the supply behind it. */
  boolean isNeedless(Branch latest) {
    return isRecent(latest) && latest.isMajority(latest.coverageDelta());
  }

  boolean isOver() {
    return waited >= limit;
  }

  void onTick(Branch latest, boolean behind) {
    boolean catchingUp = latest.slot() > latestSlot && !isRecent(latest);
    if (catchingUp || isNeedless(latest)) {
      waited = 0;
    } else if (behind) {
      waited++;
    }
    latestSlot = latest.slot();
  }

  private boolean isRecent(Branch latest) {
    return latest.slot() + 1 >= clock.slot();
  }
}
