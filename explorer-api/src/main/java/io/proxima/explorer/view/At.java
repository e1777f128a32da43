package io.proxima.explorer.view;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Theta;

/** Names the branch that a question is about. */
public sealed interface At {
  At LATEST = new Latest();
  At FINAL = new Final(Theta.DEFAULT);

  static At finalAt(Theta theta) {
    return new Final(theta);
  }

  static At branch(TransactionId id) {
    return new Id(id);
  }

  static At slot(long slot) {
    return new Slot(slot);
  }

  /** The newest indexed branch. */
  record Latest() implements At {}

  /** The newest indexed branch that is final at theta. */
  record Final(Theta theta) implements At {}

  /** Exactly this branch. */
  record Id(TransactionId id) implements At {}

  /** The newest branch up to a slot. */
  record Slot(long slot) implements At {}
}
