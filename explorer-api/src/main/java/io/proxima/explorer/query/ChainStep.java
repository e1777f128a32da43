package io.proxima.explorer.query;

import io.proxima.explorer.index.Ownership;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import java.util.Optional;

/**
 * A transaction that moved a chain. It lacks {@code before} at the start, and {@code after} at the
 * end.
 */
public record ChainStep(
    TransactionId transactionId,
    Optional<IdentifiedOutput> before,
    Optional<IdentifiedOutput> after) {

  /** What a step did. The last four are steps of a delegation. */
  public enum Kind {
    CREATED,
    MOVED,
    TRANSFERRED,
    ENDED,
    FROZEN,
    RELEASED,
    TOPPED_UP,
    RETARGETED
  }

  /** The chain's tokens after the step. */
  public Amount amount() {
    return after.map(IdentifiedOutput::amount).orElse(Amount.ZERO);
  }

  /** The base units that the step added to the chain; negative if it took. */
  public long change() {
    return amount().units() - before.map(tip -> tip.amount().units()).orElse(0L);
  }

  public Kind kind() {
    if (after.isEmpty()) {
      return Kind.ENDED;
    }
    Output next = after.get().output();
    return switch (next.delegation()
        .map(DelegationLock::state)
        .orElse(DelegationLock.State.ARMED)) {
      case FROZEN -> Kind.FROZEN;
      case RELEASED -> Kind.RELEASED;
      case ARMED -> before.map(tip -> ownersStep(tip.output(), next)).orElse(Kind.CREATED);
    };
  }

  private Kind ownersStep(Output previous, Output next) {
    Optional<Address> owner = Ownership.owner(next);
    boolean staysWithOwner =
        owner.isPresent()
            ? owner.equals(Ownership.owner(previous))
            : next.lock().equals(previous.lock());
    if (!staysWithOwner) {
      return Kind.TRANSFERRED;
    }
    if (next.delegation().isEmpty()) {
      return Kind.MOVED;
    }
    if (!Ownership.target(next).equals(Ownership.target(previous))) {
      return Kind.RETARGETED;
    }
    return change() > 0 ? Kind.TOPPED_UP : Kind.MOVED;
  }
}
