package io.proxima.node.tangle;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.util.List;

/** Hears, on the core's thread, what becomes of transactions. */
public interface TangleListener {
  /** A non-sequencer transaction passed its scripts. */
  default void onValid(Vertex vertex) {}

  /** Such a transaction is no longer held back. */
  default void onReleased(Vertex vertex) {}

  default void onAttached(Attachment attachment) {}

  default void onRejected(Vertex vertex) {}

  /** A branch's state is hashed and written, with these outputs new in it. */
  default void onCommitted(Branch branch, List<IdentifiedOutput> created) {}

  /** A vertex cannot get on without a transaction that the node lacks. */
  default void onMissing(TransactionId id, Vertex neededBy) {}
}
