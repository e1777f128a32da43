package io.proxima.explorer.index;

import io.proxima.ledger.builder.Spending;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Whose an output is. */
public final class Ownership {
  private Ownership() {}

  /** The address in whose balance it counts: nobody else can ever take its tokens. */
  public static Optional<Address> owner(Output output) {
    return output.address().or(() -> output.delegation().map(DelegationLock::owner));
  }

  /** For an output with no owner, the addresses that may be able to spend it. */
  public static Set<Address> claimants(Output output) {
    Lock lock = output.lock();
    if (lock instanceof TagAlongLock tagAlong) {
      return Set.of(tagAlong.sender());
    }
    if (lock instanceof DeadlineLock deadline) {
      return Set.copyOf(List.of(deadline.recipient(), deadline.sender()));
    }
    if (lock instanceof HashTimelock hashed) {
      return Set.copyOf(List.of(hashed.recipient(), hashed.sender()));
    }
    return lock instanceof MultisigLock multisig ? Set.copyOf(multisig.signers()) : Set.of();
  }

  /** The chain that it is locked to, or offered to as a fee or a delegation. */
  public static Optional<ChainId> target(Output output) {
    Lock lock = output.lock();
    if (lock instanceof TagAlongLock tagAlong) {
      return Optional.of(tagAlong.target());
    }
    if (lock instanceof DelegationLock delegation) {
      return Optional.of(delegation.target());
    }
    return lock instanceof ChainLock chain ? Optional.of(chain.chainId()) : Optional.empty();
  }

  /** Its memo, unless a sequencer only carried that over: a freeze must not look like a deposit. */
  public static Optional<Bytes> paymentMemo(Output output) {
    boolean bySequencer =
        output.delegation().filter(lock -> lock.state() != DelegationLock.State.ARMED).isPresent();
    return bySequencer ? Optional.empty() : output.memo();
  }

  /** The slot from which an ordinary payment can spend it; empty if none ever can. */
  public static OptionalLong spendableFrom(Output output) {
    long slot = output.timelock().map(Timelock::slot).orElse(0L);
    return output.address().filter(owner -> Spending.isFree(output, owner, slot)).isPresent()
        ? OptionalLong.of(slot)
        : OptionalLong.empty();
  }
}
