package io.proxima.ledger.delegation;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import java.util.Optional;

/**
 * A delegation as of one slot.
 *
 * @param frozenUntil the first slot after its last freeze, or 0 if it is armed or released
 * @param safeUntil the first slot after the safe window that follows that freeze, or 0
 * @param unearned the part of the advance that the target could take back on a release now
 */
public record DelegationStatus(
    Phase phase, long frozenUntil, long safeUntil, Amount unearned, boolean compulsory) {

  /** Who can spend the output. */
  public enum Phase {
    /** The owner, or the target in order to freeze it. */
    OPEN,
    /** The target, and only to release it at the owner's request. */
    FROZEN,
    /** The owner alone, for a short time after a freeze. */
    SAFE_WINDOW,
    /** The owner alone, who can arm it again. */
    RELEASED
  }

  /** Empty if the output is not a delegation. */
  public static Optional<DelegationStatus> of(
      Constants constants, IdentifiedOutput output, long slot) {
    return output.output().delegation().map(lock -> of(constants, output.id(), lock, slot));
  }

  private static DelegationStatus of(
      Constants constants, OutputId id, DelegationLock lock, long slot) {
    long until = lock.frozenUntil();
    long safeUntil = Delegations.safeUntil(constants, lock);
    Phase phase = lock.state() == DelegationLock.State.RELEASED ? Phase.RELEASED : Phase.OPEN;
    Amount unearned = Amount.ZERO;
    if (lock.isFrozenAt(slot)) {
      phase = Phase.FROZEN;
      long slots = Math.max(1, until - id.slot());
      unearned = lock.advance().times(Math.min(until - slot, slots), slots);
    } else if (slot < safeUntil) {
      phase = Phase.SAFE_WINDOW;
    }
    return new DelegationStatus(phase, until, safeUntil, unearned, lock.compulsory());
  }

  public boolean ownerMaySpend() {
    return phase != Phase.FROZEN;
  }
}
