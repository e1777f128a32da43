package io.proxima.node.tangle;

import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.node.environment.LedgerClock;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Records verdicts on vertices, and tells those who wait for them. */
final class Verdicts {
  private final LedgerClock clock;
  private final Vertices vertices;
  private final Waiters waiters;
  private final TangleListener listener;
  private final PriorityQueue<Vertex> held =
      new PriorityQueue<>(
          Comparator.comparingLong((Vertex vertex) -> vertex.releaseAt).thenComparing(Vertex::id));

  Verdicts(LedgerClock clock, Vertices vertices, Waiters waiters, TangleListener listener) {
    this.clock = clock;
    this.vertices = vertices;
    this.waiters = waiters;
    this.listener = listener;
  }

  void accept(Vertex vertex, ValidTransaction valid) {
    vertex.beingChecked = false;
    vertex.valid = valid;
    waiters.progressed(vertex.id());
    if (!vertex.id().isSequencer()) {
      listener.onValid(vertex);
      if (isDue(vertex)) {
        listener.onReleased(vertex);
      }
    }
  }

  void reject(Vertex vertex, InvalidTransactionException reason) {
    vertex.beingChecked = false;
    if (vertex.rejection == null) {
      vertex.rejection = reason;
      vertices.setAwaitingInputs(vertex, false);
      waiters.progressed(vertex.id());
      listener.onRejected(vertex);
    }
  }

  /** Whether a vertex's time has come; if not, {@link #releaseDue} will hand it out. */
  boolean isDue(Vertex vertex) {
    return vertex.releaseAt <= clock.ticks() || !held.add(vertex);
  }

  void releaseDue(Consumer<Vertex> receiver) {
    long now = clock.ticks();
    while (!held.isEmpty() && held.element().releaseAt <= now) {
      Vertex vertex = held.remove();
      if (!vertex.evicted) {
        receiver.accept(vertex);
      }
    }
  }

  int heldCount() {
    return held.size();
  }
}
