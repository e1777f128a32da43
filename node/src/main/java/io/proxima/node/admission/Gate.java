package io.proxima.node.admission;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.Submission.Reason;
import io.proxima.node.Submission.Refused;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.peer.Link;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Vertices;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limits that keep memory bounded. They decide what is let in, never what is valid. */
final class Gate {
  private static final int FUTURE_SLOTS = 10;
  private static final int MAX_BEING_CHECKED = 8192;

  /** Rivals cost their sender nothing, and the core compares each with all the others. */
  private static final int MAX_RIVALS = 128;

  private final LedgerClock clock;
  private final Vertices vertices;
  private final PendingPool pending;
  private final long capacity;
  private final long futureTicks;
  private final SenderLimits users;
  private final SenderLimits sequencers;
  private final Map<Link, Long> futureBytes = new HashMap<>();

  Gate(Environment environment, Vertices vertices, PendingPool pending, Capacity capacity) {
    this.pending = pending;
    this.clock = environment.clock();
    this.vertices = vertices;
    this.capacity = capacity.tangleBytes();
    Constants constants = environment.constants();
    futureTicks =
        clock.ticksOfAtLeast(FUTURE_SLOTS * Timestamp.TICKS_PER_SLOT, Duration.ofSeconds(60));
    users = new SenderLimits(clock, constants.transactionPace(), 4 * Timestamp.TICKS_PER_SLOT);
    sequencers = new SenderLimits(clock, constants.sequencerPace(), Timestamp.TICKS_PER_SLOT / 4);
  }

  /** Why a transaction is turned away before its signature is checked, if it is. */
  @Nullable Refused refusal(Transaction transaction, Origin origin, int beingChecked) {
    if (origin.kind() == Origin.Kind.SEQUENCER) {
      return null;
    }
    if (transaction.timestamp().ticks() > clock.ticks() + futureTicks) {
      return new Refused(
          Reason.TOO_FAR_IN_FUTURE,
          "its timestamp is " + clock.ledger().instantOf(transaction.timestamp()));
    }
    // Users' transactions leave room for peers' milestones, and both for what the node asked for.
    long room =
        !origin.isUnsolicited()
            ? 2 * capacity
            : transaction.isSequencer() && origin.link() != null
                ? capacity + capacity / 4
                : capacity;
    if (vertices.heapBytes() > room
        || (origin.kind() == Origin.Kind.CLIENT && beingChecked > MAX_BEING_CHECKED)) {
      return new Refused(Reason.OVERLOADED, "the node has more transactions than it can take");
    }
    if (origin.isUnsolicited() && limitsOf(transaction).isExhausted(transaction.senderKey())) {
      return new Refused(Reason.RATE_LIMITED, "too many transactions of this sender are waiting");
    }
    if (origin.isUnsolicited()
        && !transaction.isSequencer()
        && pending.hasRivals(transaction, MAX_RIVALS)) {
      return new Refused(Reason.RATE_LIMITED, "too many pending transactions spend the same input");
    }
    return null;
  }

  /**
   * Whether a peer's transaction would wait beyond that peer's share. Counting by link keeps one
   * peer's flood of unfunded or early transactions from crowding out another's traffic.
   */
  boolean exceedsShare(Examination examined, Origin origin) {
    Link link = origin.link();
    if (link == null || origin.kind() == Origin.Kind.HISTORY) {
      return false;
    }
    long share = capacity / 16;
    Transaction transaction = examined.transaction();
    if (transaction.slot() > clock.slot() + 1
        && futureBytes.merge(link, (long) transaction.size(), Long::sum) > share / 64) {
      return true;
    }
    // A milestone may well come before its parents; it gets in when the share is used up by others.
    long allowance = transaction.isSequencer() || !origin.isUnsolicited() ? 2 * share : share;
    return examined.valid() == null && vertices.unsolidBytesFrom(link) > allowance;
  }

  /** The tick until which an admitted transaction waits for its sender's turn. */
  long turnOf(Transaction transaction, Origin origin) {
    // Anyone can replay a sequencer's old milestones, which must not use up its turns.
    boolean replayed = transaction.isSequencer() && transaction.slot() + 1 < clock.slot();
    return origin.isUnsolicited() && !replayed
        ? limitsOf(transaction).takeTurn(transaction.senderKey())
        : 0;
  }

  void onSlot() {
    users.forgetIdle();
    sequencers.forgetIdle();
    futureBytes.clear();
  }

  private SenderLimits limitsOf(Transaction transaction) {
    return transaction.isSequencer() ? sequencers : users;
  }
}
