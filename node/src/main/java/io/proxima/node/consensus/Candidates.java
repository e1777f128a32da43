package io.proxima.node.consensus;

import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.environment.LedgerClock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The recent branches that could become the latest, and when a slot's have had time to arrive. */
final class Candidates {
  /** Leaves room for a few hops between clocks that differ by a second, at the default tick. */
  private static final int SETTLE_TICKS = 20;

  private static final int QUIET_TICKS = 4;
  private static final int LONGEST_WAIT_TICKS = 40;
  private static final int LIFETIME_TICKS = 3 * Timestamp.TICKS_PER_SLOT;

  private static final long DELIVERED = -1;

  private record Candidate(Branch branch, long attachedAt) {}

  private final LedgerClock clock;
  private final NavigableMap<Rank, Candidate> byRank = new TreeMap<>();
  private final Set<TransactionId> arriving = new HashSet<>();
  private final Map<ChainId, Long> branchDue = new HashMap<>();
  private long settledSlot;
  private long newestSlot;
  private long firstSeenAt;

  Candidates(LedgerClock clock) {
    this.clock = clock;
  }

  /** A branch has come in and is being checked. */
  void expect(TransactionId id) {
    if (id.slot() == clock.slot()) {
      arriving.add(id);
    }
  }

  void giveUp(TransactionId id) {
    arriving.remove(id);
  }

  /** A sequencer has built in a slot, so its branch can be expected at the slot's end. */
  void noteActive(ChainId sequencer, long slot) {
    branchDue.merge(sequencer, slot + 1, Math::max);
  }

  void add(Branch branch) {
    if (branch.sequencerId() != null) {
      branchDue.replace(branch.sequencerId(), branch.slot(), DELIVERED);
    }
    arriving.remove(branch.id());
    byRank.put(Rank.of(branch), new Candidate(branch, clock.ticks()));
    if (branch.slot() > newestSlot) {
      newestSlot = branch.slot();
      firstSeenAt = clock.ticks();
    }
  }

  void remove(Branch branch) {
    byRank.remove(Rank.of(branch));
  }

  /** Returns whether more branches have become eligible. */
  boolean settle() {
    Timestamp now = clock.now();
    long before = settledSlot;
    if (settledSlot < now.slot() - 1) {
      settledSlot = now.slot() - 1;
      arriving.removeIf(id -> id.slot() < now.slot());
    }
    long waited = now.ticks() - firstSeenAt;
    boolean timeIsUp =
        now.tick() >= SETTLE_TICKS
            && waited >= (arriving.isEmpty() ? QUIET_TICKS : LONGEST_WAIT_TICKS);
    if (newestSlot == now.slot()
        && settledSlot < newestSlot
        && (timeIsUp || areAllIn(newestSlot))) {
      settledSlot = now.slot();
      arriving.clear();
    }
    return settledSlot != before;
  }

  private boolean areAllIn(long slot) {
    return arriving.isEmpty()
        && branchDue.containsValue(DELIVERED)
        && !branchDue.containsValue(slot);
  }

  void dropOld() {
    branchDue.values().removeIf(slot -> slot < clock.slot());
    long now = clock.ticks();
    byRank.values().removeIf(candidate -> candidate.attachedAt + LIFETIME_TICKS < now);
  }

  /** The eligible branches that outrank one, best first. */
  List<Branch> above(Branch branch) {
    return byRank.tailMap(Rank.of(branch), false).descendingMap().values().stream()
        .map(Candidate::branch)
        .filter(candidate -> candidate.slot() <= settledSlot)
        .toList();
  }

  Stream<Branch> ofSlot(long slot) {
    return byRank.values().stream().map(Candidate::branch).filter(branch -> branch.slot() == slot);
  }
}
