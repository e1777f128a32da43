package io.proxima.ledger.delegation;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A freeze that the ledger would allow a sequencer, if it can afford it.
 *
 * @param lock the successor's lock
 * @param share the owner's part of the inflation, in thousandths
 * @param income the inflation that the frozen amount will earn the sequencer, if it is not released
 * @param takeover whether it is allowed only because the output is idle
 */
public record Freeze(
    IdentifiedOutput input, DelegationLock lock, int share, Amount income, boolean takeover) {

  /**
   * The freeze of an output by a sequencer with a margin, for some epochs or as many as the owner
   * allows. Empty if the sequencer has no right to it in this slot.
   */
  public static Optional<Freeze> of(
      Constants constants,
      IdentifiedOutput input,
      ChainId sequencer,
      int margin,
      long slot,
      int epochs) {
    if (epochs < 1) {
      throw new IllegalArgumentException("a freeze lasts at least one epoch, not " + epochs);
    }
    Optional<DelegationLock> granted =
        input.output().delegation().filter(lock -> isOpenTo(constants, lock, sequencer, slot));
    return granted
        .or(() -> compulsoryTerms(constants, input, sequencer, slot))
        .flatMap(
            terms ->
                end(constants, terms, slot, epochs)
                    .map(
                        until -> {
                          int share = Delegations.share(terms.minShare(), margin);
                          Amount advance =
                              Delegations.advance(constants, input.amount(), slot, until, share);
                          Amount income =
                              Inflation.projected(
                                  constants, input.amount().plus(advance), slot, until - slot);
                          return new Freeze(
                              input,
                              terms.frozen(until, advance),
                              share,
                              income,
                              granted.isEmpty());
                        }))
        .filter(freeze -> freeze.coversDeposit(constants));
  }

  /** What the sequencer pays. */
  public Amount advance() {
    return lock.advance();
  }

  /** What joins the sequencer's frozen coverage. */
  public Amount frozenAmount() {
    return input.amount().plus(lock.advance());
  }

  /** Whether the owner asks for no more than a sequencer with this margin offers. */
  public boolean isWithin(int margin) {
    return share <= DelegationLock.FULL_SHARE - margin;
  }

  /** An idle output that was on no chain gives its ID to the delegation's chain. */
  public Output successor() {
    ChainId id = input.chainId().orElseGet(() -> ChainId.ofOrigin(input.id()));
    Output output = Output.of(frozenAmount(), lock, ChainConstraint.successor(id, Amount.ZERO));
    return input.output().memo().map(memo -> output.inserting(2, new Memo(memo))).orElse(output);
  }

  private boolean coversDeposit(Constants constants) {
    return !frozenAmount().isLessThan(constants.storageDeposit(successor()));
  }

  /** A compulsory freeze that would be shorter than half an epoch takes the next one too. */
  private static Optional<Long> end(
      Constants constants, DelegationLock terms, long slot, int epochs) {
    int shortest = terms.compulsory() ? constants.epochSlots() / 2 : 0;
    return IntStream.rangeClosed(Math.min(epochs, terms.maxEpochs()), terms.maxEpochs())
        .mapToObj(count -> Delegations.epochEnd(constants, terms.target(), slot, count))
        .filter(until -> until - slot >= shortest)
        .findFirst();
  }

  private static boolean isOpenTo(
      Constants constants, DelegationLock lock, ChainId sequencer, long slot) {
    return lock.target().equals(sequencer)
        && lock.state() != DelegationLock.State.RELEASED
        && slot >= Delegations.safeUntil(constants, lock);
  }

  private static Optional<DelegationLock> compulsoryTerms(
      Constants constants, IdentifiedOutput input, ChainId sequencer, long slot) {
    if (slot < Delegations.idleFrom(constants, input).orElse(Long.MAX_VALUE)) {
      return Optional.empty();
    }
    Optional<DelegationLock> old = input.output().delegation();
    return Optional.of(
        new DelegationLock(
            old.map(DelegationLock::owner).or(input.output()::address).orElseThrow(),
            sequencer,
            old.map(DelegationLock::maxEpochs).orElse(constants.maxFreezeEpochs()),
            Math.max(old.map(DelegationLock::minShare).orElse(0), DelegationLock.COMPULSORY_SHARE),
            DelegationLock.State.FROZEN,
            true,
            0,
            Amount.ZERO));
  }
}
