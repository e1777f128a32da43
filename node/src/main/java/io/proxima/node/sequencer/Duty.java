package io.proxima.node.sequencer;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.tangle.Baseline;

/** One kind of work that a sequencer puts into its milestones. */
interface Duty {
  /** A slot begins, or the sequencer has reverted: what earlier milestones did may be undone. */
  void startOver(Baseline baseline);

  /** Adds what it can, and returns whether it did. A draft that was added to is always issued. */
  boolean contribute(Draft draft);

  /** The last draft has become this milestone. */
  default void issued(TransactionId milestone) {}
}
