package io.proxima.node.tangle;

import io.proxima.ledger.value.TransactionId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Work that resumes once each of some transactions has come a step further. */
final class Waiters {
  private static final class Waiter {
    final Vertex owner;
    final Runnable resume;
    int remaining;

    Waiter(Vertex owner, Runnable resume, int remaining) {
      this.owner = owner;
      this.resume = resume;
      this.remaining = remaining;
    }
  }

  private final Map<TransactionId, List<Waiter>> waiting = new HashMap<>();

  // A queue in place of nested calls, since dependent transactions form chains of any length.
  private final Queue<Runnable> ready = new ArrayDeque<>();

  /** The wait ends without resuming if its owner is evicted. */
  void await(Vertex owner, Set<TransactionId> ids, Runnable resume) {
    Waiter waiter = new Waiter(owner, resume, ids.size());
    for (TransactionId id : ids) {
      waiting.computeIfAbsent(id, unused -> new ArrayList<>(2)).add(waiter);
    }
  }

  void progressed(TransactionId id) {
    List<Waiter> waiters = waiting.remove(id);
    if (waiters != null) {
      for (Waiter waiter : waiters) {
        if (--waiter.remaining == 0 && !waiter.owner.evicted) {
          ready.add(waiter.resume);
        }
      }
    }
  }

  void soon(Runnable work) {
    ready.add(work);
  }

  void runReady() {
    for (Runnable work = ready.poll(); work != null; work = ready.poll()) {
      work.run();
    }
  }

  void dropEvicted() {
    waiting.values().removeIf(list -> list.removeIf(w -> w.owner.evicted) && list.isEmpty());
  }
}
