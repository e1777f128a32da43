package io.proxima.node.tangle;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.util.ArrayList;
import java.util.List;

/** Passes each event to several listeners, in the order in which they were added. */
final class TangleListeners implements TangleListener {
  private final List<TangleListener> all = new ArrayList<>();

  void add(TangleListener listener) {
    all.add(listener);
  }

  @Override
  public void onValid(Vertex vertex) {
    all.forEach(listener -> listener.onValid(vertex));
  }

  @Override
  public void onReleased(Vertex vertex) {
    all.forEach(listener -> listener.onReleased(vertex));
  }

  @Override
  public void onAttached(Attachment attachment) {
    all.forEach(listener -> listener.onAttached(attachment));
  }

  @Override
  public void onRejected(Vertex vertex) {
    all.forEach(listener -> listener.onRejected(vertex));
  }

  @Override
  public void onCommitted(Branch branch, List<IdentifiedOutput> created) {
    all.forEach(listener -> listener.onCommitted(branch, created));
  }

  @Override
  public void onMissing(TransactionId id, Vertex neededBy) {
    all.forEach(listener -> listener.onMissing(id, neededBy));
  }
}
