package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;

/**
 * Lends an output's coverage to a sequencer, which pays for it in advance and cannot take it.
 *
 * @param maxEpochs the longest freeze that the owner allows
 * @param minShare the smallest part of the inflation that the owner accepts, in thousandths
 * @param state what was last done to the output; a freeze ends without changing it
 * @param compulsory whether a sequencer made this delegation, and not the owner
 * @param frozenUntil the first slot after the freeze, or 0
 * @param advance what the target paid for the freeze, which is part of the output's amount, or 0
 */
public record DelegationLock(
    Address owner,
    ChainId target,
    int maxEpochs,
    int minShare,
    State state,
    boolean compulsory,
    long frozenUntil,
    Amount advance)
    implements Lock {

  /** Shares and margins are counted in thousandths. */
  public static final int FULL_SHARE = 1000;

  /** The least that the owner of a compulsorily frozen output is paid. */
  public static final int COMPULSORY_SHARE = 900;

  /** The position of a state here is its byte in the lock. */
  public enum State {
    ARMED,
    FROZEN,
    RELEASED
  }

  public DelegationLock {
    Arguments.checkRange("the longest freeze in epochs", maxEpochs, 1, 255);
    Arguments.checkRange("the share in thousandths", minShare, 0, FULL_SHARE);
    Arguments.checkSlot("the end of the freeze", frozenUntil);
    if (state != State.FROZEN && (frozenUntil != 0 || !advance.isZero())) {
      throw new IllegalArgumentException("only a frozen delegation has an end and an advance");
    }
    if (state == State.ARMED && compulsory) {
      throw new IllegalArgumentException("an armed delegation cannot be compulsory");
    }
  }

  /** The only form that an owner can produce: ready for the target to freeze. */
  public static DelegationLock armed(Address owner, ChainId target, int maxEpochs, int minShare) {
    return new DelegationLock(
        owner, target, maxEpochs, minShare, State.ARMED, false, 0, Amount.ZERO);
  }

  static DelegationLock read(Arguments arguments) {
    return new DelegationLock(
        arguments.address(),
        arguments.chainId(),
        arguments.u8(),
        arguments.u16(),
        State.values()[arguments.choice(State.values().length)],
        arguments.choice(2) == 1,
        arguments.u32(),
        arguments.amount());
  }

  public boolean isFrozenAt(long slot) {
    return slot < frozenUntil;
  }

  public DelegationLock frozen(long until, Amount paid) {
    return new DelegationLock(
        owner, target, maxEpochs, minShare, State.FROZEN, compulsory, until, paid);
  }

  public DelegationLock released() {
    return new DelegationLock(
        owner, target, maxEpochs, minShare, State.RELEASED, compulsory, 0, Amount.ZERO);
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.DELEGATION_LOCK.encode(
        owner.toArray(),
        target.toArray(),
        Values.u8(maxEpochs),
        Values.u16(minShare),
        Values.u8(state.ordinal()),
        Values.u8(compulsory ? 1 : 0),
        Values.u32(frozenUntil),
        Values.u64(advance.units()));
  }
}
