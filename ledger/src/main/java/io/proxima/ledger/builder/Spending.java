package io.proxima.ledger.builder;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;

/** Which outputs an address can spend with nothing but its signature. */
public final class Spending {
  private Spending() {}

  /** Whether the output is the owner's for good: an address lock, a memo, an expired timelock. */
  public static boolean isFree(Output output, Address owner, long slot) {
    return output.address().filter(owner::equals).isPresent() && hasOnlyItsLock(output, slot);
  }

  /**
   * Whether the owner can take the output in this slot. Besides free outputs, those are deadline
   * locks, refunds of hash-timelocks, and the owner's tag-alongs that were not collected.
   */
  static boolean isClaimable(
      Constants constants, IdentifiedOutput output, Address owner, long slot) {
    Lock lock = output.output().lock();
    if (lock instanceof TagAlongLock tagAlong) {
      return tagAlong.sender().equals(owner)
          && slot - output.id().slot() >= constants.tagAlongTargetSlots();
    }
    boolean opens =
        (lock instanceof AddressLock address && address.address().equals(owner))
            || (lock instanceof DeadlineLock deadline && deadline.ownerAt(slot).equals(owner))
            || (lock instanceof HashTimelock swap
                && slot >= swap.deadline()
                && swap.sender().equals(owner));
    return opens && hasOnlyItsLock(output.output(), slot);
  }

  private static boolean hasOnlyItsLock(Output output, long slot) {
    int harmless =
        (output.memo().isPresent() ? 1 : 0)
            + (output.timelock().filter(timelock -> timelock.slot() <= slot).isPresent() ? 1 : 0);
    return output.constraintCount() == 1 + harmless;
  }
}
