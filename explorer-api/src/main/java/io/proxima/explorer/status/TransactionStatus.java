package io.proxima.explorer.status;

import io.proxima.ledger.value.TransactionId;
import java.util.Optional;

/**
 * How far a transaction has come.
 *
 * @param branchId if included or final, the branch that added it
 * @param finality if included or final, the highest theta at which it is final or, up to 0.5, the
 *     share of the supply that is behind it so far; otherwise 0
 * @param conflictingId if conflicted, the final transaction that spent one of its inputs
 */
public record TransactionStatus(
    State state,
    Optional<TransactionId> branchId,
    double finality,
    Optional<TransactionId> conflictingId) {

  /** After the last two it is safe to pay again. */
  public enum State {
    PENDING,
    /** The latest lineage holds it. */
    INCLUDED,
    FINAL,
    /** A final transaction spent one of its inputs. */
    CONFLICTED,
    /** A final branch beyond its horizon lacks it. */
    EXPIRED;

    /** Whether one who waits for a state has it now, or never will. */
    public boolean endsWaitFor(State goal) {
      return compareTo(goal) >= 0 || compareTo(FINAL) >= 0;
    }
  }

  static TransactionStatus outside(State state, Optional<TransactionId> conflictingId) {
    return new TransactionStatus(state, Optional.empty(), 0, conflictingId);
  }
}
