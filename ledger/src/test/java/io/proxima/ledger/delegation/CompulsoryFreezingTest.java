package io.proxima.ledger.delegation;

import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.MINNOW_CHAIN;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static io.proxima.ledger.delegation.Terms.changed;
import static io.proxima.ledger.delegation.Terms.tampered;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompulsoryFreezingTest {
  private static final Amount SAVINGS = Amount.prox(1_500_000);
  private static final Bytes MEMO = Bytes.fromUtf8("for a rainy day");
  private static final String NOT_IDLE = "the output has not been idle long enough";
  private static final String OVER_CAP =
      "compulsorily frozen coverage exceeds the sequencer's own amount";

  private final TestLedger test = new TestLedger();
  private final IdentifiedOutput idle = test.create(Outputs.address(BOB.address(), SAVINGS, MEMO));
  private final long idleFrom = idle.id().slot() + test.constants.idleSlots();

  @Test
  void anOutputIsLeftAloneUntilItIsIdle() {
    test.goTo(idleFrom - 1);
    assertThat(test.milestone(MINNOW).freezeOf(idle, 1)).isEmpty();
    forced(MINNOW, idle).isRejected(NOT_IDLE);

    test.goTo(idleFrom);
    assertThat(test.milestone(MINNOW).freezeOf(idle, 1).orElseThrow().takeover()).isTrue();
    forced(MINNOW, idle).isAccepted();
  }

  @Test
  void theOwnerKeepsTheOutputItsMemoAndNineTenthsOfTheInflation() {
    test.goTo(idleFrom);

    assertThat(test.milestone(MINNOW).margin(1000).freezeOf(idle, 1).orElseThrow().share())
        .isEqualTo(900);
    tampered(freeze(MINNOW, idle), changed(terms -> terms.owner = MINNOW.address()))
        .isRejected("the owner must stay the same");
    tampered(freeze(MINNOW, idle), o -> Output.of(o.amount(), o.constraints().subList(0, 2)))
        .isRejected("the memo must stay the same");
    tampered(freeze(MINNOW, idle), changed(terms -> terms.minShare = 899))
        .isRejected("these are not the terms of compulsory freezing");
    tampered(freeze(MINNOW, idle), changed(terms -> terms.maxEpochs = 1))
        .isRejected("not the terms of compulsory freezing");
    tampered(freeze(MINNOW, idle), changed(terms -> terms.compulsory = false))
        .isRejected("a freeze needs an armed delegation");
    tampered(freeze(MINNOW, idle), o -> o.with(1, ChainConstraint.ORIGIN))
        .isRejected("the sender is not the owner");
  }

  @Test
  void oneDelegationCannotStandForTwoIdleOutputs() {
    IdentifiedOutput twin = test.create(idle.output());
    test.goTo(idleFrom + 1);

    freeze(WHALE, idle)
        .consume(twin)
        .balanceInto(0)
        .isRejected("input 2, addressLock: the sender is not the owner");
  }

  @Test
  void covenantsAndChainsAreNeverFrozen() {
    IdentifiedOutput timelocked =
        test.create(Output.of(SAVINGS, new AddressLock(BOB.address()), new Timelock(2)));
    IdentifiedOutput chain = test.create(Outputs.chainOrigin(BOB.address(), SAVINGS));
    test.goTo(2 * idleFrom);

    for (IdentifiedOutput output : List.of(timelocked, chain)) {
      IdentifiedOutput asIfPlain =
          new IdentifiedOutput(output.id(), Outputs.address(BOB.address(), SAVINGS));
      assertThat(test.milestone(WHALE).freezeOf(output, 1)).isEmpty();
      freeze(WHALE, asIfPlain).isRejected("only delegations and plain outputs can be frozen");
    }
  }

  @Test
  void anOutputTooSmallForADelegationsDepositIsLeftAlone() {
    IdentifiedOutput small = test.create(Outputs.address(BOB.address(), Amount.prox(1)));
    test.goTo(2 * idleFrom);

    assertThat(test.milestone(WHALE).freezeOf(small, 1)).isEmpty();
  }

  @Test
  void aSequencerFreezesNoMoreThanItsOwnAmountAndMustKeepThatAmount() {
    IdentifiedOutput second = test.create(idle.output());
    test.goTo(idleFrom + 1);
    freeze(MINNOW, idle).submit();

    assertThat(test.milestone(MINNOW).freezeOf(second, 1)).isEmpty();
    forced(MINNOW, second).isRejected(OVER_CAP);
    MilestoneBuilder withdrawing = test.milestone(MINNOW);
    Draft all = test.draft(MINNOW, withdrawing.withdraw(MINNOW.address(), withdrawing.available()));
    all.isAccepted();
    all.change(1, o -> o.withAmount(o.amount().plus(Amount.of(1))))
        .balanceInto(0)
        .isRejected(OVER_CAP);
  }

  @Test
  void theMarkStaysThroughRenewalsAndGoesWhenTheOwnerMoves() {
    test.goTo(idleFrom);
    IdentifiedOutput frozen = freeze(MINNOW, idle).submit().output(1);
    test.goTo(Terms.of(frozen).frozenUntil() + 60);

    freeze(MINNOW, frozen).isAccepted();
    tampered(freeze(MINNOW, frozen), changed(terms -> terms.compulsory = false))
        .isRejected("a freeze needs an armed delegation");
    assertThat(
            Terms.of(test.submit(BOB, test.wallet(BOB).delegations().rearm(frozen)).output(0))
                .compulsory())
        .isFalse();
  }

  @Test
  void anIdleDelegationIsTakenOverCountingFromItsSafeWindow() {
    IdentifiedOutput armed =
        test.create(Outputs.delegation(BOB.address(), MINNOW_CHAIN, SAVINGS, 2, 950));
    IdentifiedOutput frozen = freeze(MINNOW, armed).submit().output(1);
    long open = Terms.of(frozen).frozenUntil() + 60 + test.constants.idleSlots();

    test.goTo(open - 1);
    forced(WHALE, frozen).isRejected(NOT_IDLE);
    test.goTo(open);
    IdentifiedOutput taken = freeze(WHALE, frozen).submit().output(1);

    assertThat(taken.chainId()).isEqualTo(armed.chainId());
    assertThat(Terms.of(taken))
        .extracting(
            DelegationLock::target,
            DelegationLock::maxEpochs,
            DelegationLock::minShare,
            DelegationLock::compulsory)
        .containsExactly(WHALE_CHAIN, 2, 950, true);
  }

  /**
   * The cap counts only what is frozen now. If each short freeze restarted the idle time, a small
   * sequencer could take its cap anew in every epoch, and nobody could use any of it for two days.
   */
  @Test
  void aShortFreezeDoesNotKeepIdleCapitalFromOtherSequencers() {
    test.goTo(Delegations.epochEnd(test.constants, MINNOW_CHAIN, idleFrom, 2) - 180);
    IdentifiedOutput squatted = freeze(MINNOW, idle).submit().output(1);
    assertThat(Terms.of(squatted).frozenUntil()).isEqualTo(test.slot() + 180);
    long open = Terms.of(squatted).frozenUntil() + 60 + 360;

    test.goTo(open - 1);
    forced(WHALE, squatted).isRejected(NOT_IDLE);
    test.goTo(open);
    freeze(WHALE, squatted).isAccepted();
  }

  /** Or one amount, handed from chain to chain, could take its cap anew in every slot. */
  @Test
  void aCompulsoryFreezeLastsAtLeastHalfAnEpoch() {
    long epochEnd = Delegations.epochEnd(test.constants, MINNOW_CHAIN, idleFrom, 2);
    test.goTo(epochEnd - 179);
    Freeze freeze =
        Freeze.of(test.constants, idle, MINNOW_CHAIN, 100, test.slot(), 1).orElseThrow();
    assertThat(freeze.lock().frozenUntil()).isEqualTo(epochEnd + 360);

    Amount advance =
        Delegations.advance(test.constants, idle.amount(), test.slot(), epochEnd, freeze.share());
    Output brief =
        freeze
            .successor()
            .withAmount(idle.amount().plus(advance))
            .with(0, freeze.lock().frozen(epochEnd, advance));
    tampered(test.draft(MINNOW, test.milestone(MINNOW)).consume(idle).produce(brief), o -> o)
        .isRejected("a compulsory freeze lasts at least half an epoch");
    freeze(MINNOW, idle).isAccepted();
  }

  private Draft freeze(PrivateKey sequencer, IdentifiedOutput output) {
    return test.draft(sequencer, test.milestone(sequencer).freeze(output, 1));
  }

  /** The takeover that the sequencer would make if neither idle time nor its cap held it back. */
  private Draft forced(PrivateKey sequencer, IdentifiedOutput output) {
    Constants impatient = test.constants.toBuilder().idleSlots(1).build();
    Freeze freeze =
        Freeze.of(impatient, output, TestLedger.chainOf(sequencer), 100, test.slot(), 1)
            .orElseThrow();
    return tampered(
        test.draft(sequencer, test.milestone(sequencer))
            .consume(output)
            .produce(freeze.successor()),
        o -> o);
  }
}
