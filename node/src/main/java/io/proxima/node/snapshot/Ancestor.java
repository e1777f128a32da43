package io.proxima.node.snapshot;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import org.jspecify.annotations.Nullable;

/**
 * A branch of a snapshot: the one whose state it holds, or an ancestor within the horizon.
 *
 * @param transaction null for the genesis
 */
record Ancestor(TransactionId id, StateRoot root, @Nullable Transaction transaction) {
  /** A branch consumes and produces its chain output first, and the stem second. */
  static final int STEM = 1;

  static TransactionId predecessorOf(Transaction branch) {
    return branch.inputs().get(STEM).transactionId();
  }

  /**
   * Whether a snapshot must hold a branch. It must if the branch could have added a transaction
   * that is still young enough to join a cone, which would otherwise be included twice.
   */
  static boolean isNeeded(TransactionId ancestor, TransactionId newest, Constants constants) {
    return ancestor.slot() + constants.horizonSlots() >= newest.slot();
  }
}
