package io.proxima.ledger.delegation;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.MINNOW_CHAIN;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static io.proxima.ledger.delegation.Terms.changed;
import static io.proxima.ledger.delegation.Terms.tampered;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Coverage;
import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FreezeTest {
  private static final Amount PRINCIPAL = Amount.prox(1_000_000);
  private static final Amount ONE = Amount.of(1);
  private static final String NOT_THE_TERMS =
      "a freeze needs an armed delegation on the owner's terms";

  private final TestLedger test = new TestLedger();
  private final IdentifiedOutput armed =
      test.submit(ALICE, test.wallet(ALICE).delegations().create(WHALE_CHAIN, PRINCIPAL, 3, 800))
          .output(0);

  @Test
  void frozenTokensCountOnceAndEarnForTheirSequencer() {
    IdentifiedOutput frozen = freeze().submit().output(1);
    long until = Terms.of(frozen).frozenUntil();
    Amount own = test.tip(WHALE).amount();

    assertThat(Coverage.weight(frozen, until - 1)).isEqualTo(Amount.ZERO);
    assertThat(Coverage.weight(test.tip(WHALE), until - 1)).isEqualTo(own.plus(frozen.amount()));
    assertThat(Coverage.weight(frozen, until)).isEqualTo(frozen.amount());
    assertThat(Coverage.weight(test.tip(WHALE), until)).isEqualTo(own);
    test.goTo(2);
    assertThat(test.submit(WHALE, test.milestone(WHALE)).outputs().get(0).inflation())
        .isEqualTo(Amount.of(own.plus(frozen.amount()).units() / (30_303_030 + 1)));
  }

  @Test
  void theOwnerGetsTheLargerOfItsDemandAndTheSequencersOffer() {
    Freeze generous = test.milestone(WHALE).margin(50).freezeOf(armed, 3).orElseThrow();
    Freeze greedy = test.milestone(WHALE).margin(500).freezeOf(armed, 3).orElseThrow();

    assertThat(generous.share()).isEqualTo(950);
    assertThat(generous.isWithin(50)).isTrue();
    assertThat(greedy.share()).isEqualTo(800);
    assertThat(greedy.isWithin(500)).isFalse();
    test.draft(WHALE, test.milestone(WHALE).margin(50).freeze(armed, 3)).isAccepted();
    test.draft(WHALE, test.milestone(WHALE).margin(500).freeze(armed, 3)).isAccepted();
  }

  @Test
  void onlyTheTargetFreezes() {
    Output successor = freeze().outputs.get(1);
    Supplier<Draft> byMinnow =
        () -> test.draft(MINNOW, test.milestone(MINNOW)).consume(armed).produce(successor);

    assertThat(test.milestone(MINNOW).freezeOf(armed, 1)).isEmpty();
    tampered(byMinnow.get(), output -> output)
        .isRejected("only the target sequencer can freeze or release");
    tampered(byMinnow.get(), changed(terms -> terms.target = MINNOW_CHAIN))
        .isRejected(NOT_THE_TERMS);
    test.draft(ALICE)
        .consume(armed)
        .consume(test.coin(ALICE))
        .produce(successor)
        .keepRest()
        .isRejected("only the target sequencer");
  }

  @Test
  void theTargetCanDoNothingButFreeze() {
    Supplier<Draft> taking =
        () -> test.draft(WHALE, test.milestone(WHALE)).consume(armed, ChainConstraint.END);
    Output successor = Outputs.successor(armed, PRINCIPAL, Amount.ZERO);
    String message = "only the owner can move a delegation";

    taking.get().balanceInto(0).isRejected(message);
    taking.get().produce(successor).isRejected(message);
    taking.get().produce(successor.with(0, new AddressLock(WHALE.address()))).isRejected(message);
  }

  @Test
  void theSuccessorIsFixedInEveryPart() {
    tampered(freeze(), changed(terms -> terms.owner = WHALE.address()))
        .isRejected("the owner must stay the same");
    tampered(freeze(), changed(terms -> terms.maxEpochs++)).isRejected(NOT_THE_TERMS);
    tampered(freeze(), changed(terms -> terms.minShare--)).isRejected(NOT_THE_TERMS);
    tampered(freeze(), changed(terms -> terms.compulsory = true))
        .isRejected("has not been idle long enough");
    tampered(freeze(), o -> o.inserting(2, new Memo(Bytes.fromUtf8("hi"))))
        .isRejected("the memo must stay the same");
    tampered(freeze(), o -> o.inserting(2, new Timelock(9_999_999)))
        .isRejected(Rule.OUTPUT_FORM, "allows no other");
  }

  @Test
  void theAdvanceIsPaidInFull() {
    tampered(freeze(), o -> o.withAmount(o.amount().minus(ONE)))
        .isRejected("a freeze must add exactly the advance");
    tampered(
            freeze().change(1, o -> o.withAmount(o.amount().minus(ONE))),
            changed(terms -> terms.advance = terms.advance.minus(ONE)))
        .isRejected("the advance is not the one due");
  }

  @Test
  void aFreezeEndsWithAnEpochAndWithinTheOwnersLimit() {
    test.goTo(1000);

    assertThat(test.milestone(WHALE).freezeOf(armed, 12))
        .isEqualTo(test.milestone(WHALE).freezeOf(armed, 3));
    tampered(freeze(), changed(terms -> terms.frozenUntil--))
        .isRejected("a freeze must end with one of the target's epochs");
    tampered(freeze(), changed(terms -> terms.frozenUntil += 360))
        .isRejected("the freeze is longer than the owner allows");
    tampered(freeze(), changed(terms -> terms.frozenUntil -= 3 * 360))
        .isRejected("a freeze must end in the future");
  }

  @Test
  void aNewDelegationIsArmedAndWithinTheLedgersLimit() {
    Supplier<Draft> creating =
        () -> test.draft(BOB, test.wallet(BOB).delegations().create(WHALE_CHAIN, PRINCIPAL));

    creating
        .get()
        .change(0, changed(terms -> terms.maxEpochs = 13))
        .isRejected("the longest freeze is more than the ledger allows");
    creating
        .get()
        .change(0, o -> o.with(0, Terms.of(armed).frozen(999, ONE)))
        .isRejected("a new delegation must be armed");
    creating
        .get()
        .change(0, o -> o.with(0, Terms.of(armed).released()))
        .isRejected("a new delegation must be armed");
  }

  @Test
  void frozenCoverageGrowsOnlyByFreezing() {
    FrozenCoverage claimed = freeze().outputs.get(0).frozenCoverage();
    String message = "the frozen coverage does not match the freezes and releases";

    test.draft(WHALE, test.milestone(WHALE)).frozenCoverage(claimed).isRejected(message);
    test.draft(WHALE, test.branch(WHALE)).frozenCoverage(claimed).isRejected(message);
    freeze().frozenCoverage(FrozenCoverage.NONE).isRejected(message);
  }

  @Test
  void aSequencerCannotWalkAwayFromWhatItFroze() {
    long until = Terms.of(freeze().submit().output(1)).frozenUntil();
    Draft ending = test.draft(WHALE).consume(test.tip(WHALE), ChainConstraint.END).keepRest();

    ending.inSlot(until - 1).isRejected("a sequencer cannot retire while it holds frozen coverage");
    ending.inSlot(until).isAccepted();
  }

  @Test
  void aDelegationEarnsNoInflationOfItsOwn() {
    IdentifiedOutput chain = test.create(Outputs.chainOrigin(ALICE.address(), PRINCIPAL));
    test.goTo(5);
    Draft fromDelegation = test.draft(ALICE, test.wallet(ALICE).delegations().rearm(armed));
    Draft intoDelegation = test.draft(ALICE, test.wallet(ALICE).chains().transition(chain));

    fromDelegation
        .change(0, o -> o.with(0, new AddressLock(ALICE.address())))
        .inflate(0, ONE)
        .isRejected("above the cap");
    intoDelegation.change(0, o -> o.with(0, Terms.of(armed))).isRejected("above the cap");
    intoDelegation.inflate(0, Amount.ZERO).isAccepted();
  }

  @Test
  void theSafeWindowIsTheOwnersAlone() {
    IdentifiedOutput frozen = freeze().submit().output(1);
    long until = Terms.of(frozen).frozenUntil();
    Draft reclaim = test.draft(ALICE).consume(frozen, ChainConstraint.END).keepRest();
    test.goTo(until + 60);
    Draft renewal = test.draft(WHALE, test.milestone(WHALE).freeze(frozen, 3));

    reclaim.inSlot(until - 1).isRejected("the delegation is frozen");
    reclaim.inSlot(until).isAccepted();
    reclaim.inSlot(until + 60).isAccepted();
    renewal.isAccepted();
    for (long slot : List.of(until - 1, until, until + 59)) {
      test.goTo(slot);
      assertThat(test.milestone(WHALE).freezeOf(frozen, 1)).isEmpty();
      tampered(
              test.draft(WHALE, test.milestone(WHALE))
                  .consume(frozen)
                  .produce(renewal.outputs.get(1)),
              o -> o)
          .isRejected("the last freeze and its safe window are not over");
    }
  }

  @Test
  void aDelegationIsFrozenAgainAfterATopUpAndAfterRetargeting() {
    IdentifiedOutput first = freeze().submit().output(1);
    test.goTo(Terms.of(first).frozenUntil());
    IdentifiedOutput toppedUp =
        test.submit(ALICE, test.wallet(ALICE).delegations().topUp(first, PRINCIPAL)).output(0);
    IdentifiedOutput second =
        test.submit(WHALE, test.milestone(WHALE).freeze(toppedUp, 1)).output(1);
    assertThat(second.amount()).isGreaterThan(first.amount().plus(PRINCIPAL));
    assertThat(test.tip(WHALE).output().frozenCoverage().at(test.slot()))
        .isEqualTo(second.amount());

    test.goTo(Terms.of(second).frozenUntil());
    IdentifiedOutput moved =
        test.submit(ALICE, test.wallet(ALICE).delegations().retarget(second, MINNOW_CHAIN))
            .output(0);
    assertThat(test.milestone(WHALE).freezeOf(moved, 1)).isEmpty();
    IdentifiedOutput third = test.submit(MINNOW, test.milestone(MINNOW).freeze(moved, 3)).output(1);

    assertThat(third.chainId()).isEqualTo(armed.chainId());
    assertThat(test.tip(MINNOW).output().frozenCoverage().at(test.slot()))
        .isEqualTo(third.amount());
    assertThat(test.tip(WHALE).output().frozenCoverage().at(test.slot())).isEqualTo(Amount.ZERO);
  }

  private Draft freeze() {
    return test.draft(WHALE, test.milestone(WHALE).freeze(armed, 3));
  }
}
