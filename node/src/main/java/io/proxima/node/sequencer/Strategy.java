package io.proxima.node.sequencer;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.node.tangle.TangleListener;
import java.util.List;

/** A token holder's program. It runs on the core's thread and sees only a {@link View}. */
public interface Strategy extends TangleListener {
  void onTick();

  /** A transaction is pending again after a restart or a reorganisation. */
  default void onPendingAgain(ValidTransaction transaction) {}

  /** Outputs under anything but an address lock that some recent state holds. */
  default void onCovenants(List<IdentifiedOutput> outputs) {}
}
