package io.proxima.ledger.delegation;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ChainId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** When an output can be frozen, until when, and at what price. */
public final class Delegations {
  private Delegations() {}

  /**
   * The slot in which a freeze that starts in {@code slot} thaws. The epoch under way counts as the
   * first. Each sequencer's epochs have their own offset, so that they do not all end together.
   */
  public static long epochEnd(Constants constants, ChainId target, long slot, int epochs) {
    long offset = new ByteReader(target.toArray()).u32() % constants.epochSlots();
    long epochStart = slot - Math.floorMod(slot - offset, constants.epochSlots());
    return epochStart + (long) epochs * constants.epochSlots();
  }

  /** What a sequencer pays for freezing an amount from {@code slot} until {@code until}. */
  public static Amount advance(
      Constants constants, Amount amount, long slot, long until, int share) {
    return Inflation.perSlot(constants, amount, slot)
        .times((until - slot) * share, DelegationLock.FULL_SHARE);
  }

  /** The owner's part of the inflation: what the sequencer offers, or what the owner demands. */
  public static int share(int minShare, int margin) {
    return Math.max(minShare, DelegationLock.FULL_SHARE - margin);
  }

  /** The first slot in which any sequencer may freeze the output; empty if none ever may. */
  public static OptionalLong idleFrom(Constants constants, IdentifiedOutput output) {
    long made = output.id().slot();
    Optional<DelegationLock> delegation = output.output().delegation();
    if (delegation.isEmpty()) {
      return output.output().isPlain()
          ? OptionalLong.of(made + constants.idleSlots())
          : OptionalLong.empty();
    }
    DelegationLock lock = delegation.get();
    // A sequencer that does not renew a compulsory freeze must not keep the others from it.
    boolean abandoned = lock.compulsory() && lock.state() == DelegationLock.State.FROZEN;
    int wait =
        abandoned ? Math.min(constants.epochSlots(), constants.idleSlots()) : constants.idleSlots();
    return OptionalLong.of(Math.max(made, safeUntil(constants, lock)) + wait);
  }

  /**
   * The frozen coverage that a sequencer transaction must record: its predecessor's, without what
   * has thawed or is released, and with what is newly frozen.
   */
  public static FrozenCoverage frozenCoverageAfter(
      IdentifiedOutput predecessor, List<Output> consumed, List<Output> produced, long slot) {
    Optional<ChainId> sequencer = predecessor.chainId();
    FrozenCoverage coverage = predecessor.output().frozenCoverage().from(slot);
    for (Output output : consumed) {
      Optional<DelegationLock> released = frozenBy(sequencer, output, slot);
      if (released.isPresent()) {
        coverage = coverage.minus(released.get(), output.amount());
      }
    }
    for (Output output : produced) {
      Optional<DelegationLock> frozen = frozenBy(sequencer, output, slot);
      if (frozen.isPresent()) {
        coverage = coverage.plus(frozen.get(), output.amount());
      }
    }
    return coverage;
  }

  static long safeUntil(Constants constants, DelegationLock lock) {
    return lock.state() == DelegationLock.State.FROZEN
        ? lock.frozenUntil() + constants.safeWindowSlots()
        : 0;
  }

  private static Optional<DelegationLock> frozenBy(
      Optional<ChainId> sequencer, Output output, long slot) {
    return output
        .delegation()
        .filter(lock -> lock.isFrozenAt(slot) && sequencer.equals(Optional.of(lock.target())));
  }
}
