package io.proxima.node.branch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The states that long readers hold back from the pruner. */
final class Holds {
  private final List<Long> slots = new ArrayList<>();
  private long due;

  /** Refuses what is due already, or overlapping readers could stop pruning for good. */
  synchronized Optional<Hold> before(long slot) {
    if (slot <= due) {
      return Optional.empty();
    }
    slots.add(slot);
    return Optional.of(() -> release(slot));
  }

  /** The newest slot whose branch may become the oldest with a state, up to a wanted one. */
  synchronized long limit(long wanted) {
    due = Math.max(due, wanted);
    return slots.isEmpty() ? wanted : Math.min(wanted, Collections.min(slots) - 1);
  }

  private synchronized void release(Long slot) {
    slots.remove(slot);
  }
}
