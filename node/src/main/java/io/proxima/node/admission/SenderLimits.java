package io.proxima.node.admission;

import io.proxima.ledger.crypto.PublicKey;
import io.proxima.node.environment.LedgerClock;
import java.util.HashMap;
import java.util.Map;

/** Gives each sender turns at a steady rate, after a burst. Waiting a turn invalidates nothing. */
final class SenderLimits {
  private static final int BURST = 32;

  private final LedgerClock clock;
  private final int ticksPerTurn;
  private final long longestDelay;
  private final Map<PublicKey, Long> idleFrom = new HashMap<>();

  SenderLimits(LedgerClock clock, int ticksPerTurn, long longestDelay) {
    this.clock = clock;
    this.ticksPerTurn = ticksPerTurn;
    this.longestDelay = longestDelay;
  }

  /** Whether a sender's queue is full, so that its transaction is not even worth checking. */
  boolean isExhausted(PublicKey sender) {
    Long idle = idleFrom.get(sender);
    return idle != null && turnBefore(idle) > clock.ticks() + longestDelay;
  }

  /** The tick of a sender's next turn. Call it only once the signature is checked. */
  long takeTurn(PublicKey sender) {
    long idle = Math.max(idleFrom.getOrDefault(sender, 0L), clock.ticks());
    idleFrom.put(sender, idle + ticksPerTurn);
    return turnBefore(idle);
  }

  void forgetIdle() {
    long now = clock.ticks();
    idleFrom.values().removeIf(idle -> idle <= now);
  }

  private long turnBefore(long idle) {
    return idle - (long) (BURST - 1) * ticksPerTurn;
  }
}
