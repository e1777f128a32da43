package io.proxima.ledger.validation;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The supply is safe even on a ledger whose scripts pass everything. */
class SupplyRulesTest {
  private static final Amount ONE = Amount.of(1);

  private final TestLedger test =
      new TestLedger(
          Constants.defaults(), StandardLibrary.source().replaceAll("!!![^\\s,()]+", "true"));

  @Test
  void tokensAreNeitherMadeNorBurnt() {
    spending(FORTUNE).isAccepted();
    spending(FORTUNE.plus(ONE)).isRejected(Rule.BALANCE, "must equal the inputs' 10000000000000");
    spending(FORTUNE.minus(ONE)).isRejected(Rule.BALANCE, "must equal");
  }

  @Test
  void amountsCannotWrapAround() {
    Output huge = Outputs.address(BOB.address(), Amount.of(Long.MAX_VALUE));

    spending(FORTUNE.plus(Amount.of(2)))
        .produce(huge)
        .produce(huge)
        .isRejected(Rule.BALANCE, "overflow");
  }

  @Test
  void inflationStaysUnderItsCap() {
    Draft milestone = milestone();
    Draft branch = test.draft(WHALE, test.branch(WHALE));

    milestone.isAccepted();
    milestone
        .inflate(0, milestone.outputs.get(0).inflation().plus(ONE))
        .isRejected(Rule.INFLATION, "is above");
    branch
        .inflate(0, branch.outputs.get(0).inflation().plus(ONE))
        .isRejected(Rule.INFLATION, "is above");
  }

  @Test
  void inflationNeedsAPredecessorOfItsOwn() {
    Output stray =
        Output.of(
            FORTUNE, new AddressLock(BOB.address()), ChainConstraint.successor(WHALE_CHAIN, ONE));

    milestone().produce(stray).balanceInto(0).isRejected(Rule.INFLATION, "is above 0");
    test.draft(BOB)
        .consume(test.coin(BOB))
        .produce(stray)
        .balanceInto(0)
        .isRejected(Rule.INFLATION, "is above 0");
  }

  @Test
  void aMadeUpPredecessorWhoseFiguresOverflowGetsAVerdict() {
    TestLedger strict = new TestLedger();
    IdentifiedOutput real = strict.tip(WHALE);
    Amount huge = Amount.of(1L << 62);
    FrozenCoverage thawed =
        new FrozenCoverage(List.of(new FrozenCoverage.Entry(1, huge, Amount.ZERO)));
    Output madeUp =
        real.output()
            .withAmount(huge)
            .with(
                SequencerConstraint.POSITION,
                real.output().sequencer().orElseThrow().withFrozenCoverage(thawed));

    strict
        .draft(WHALE)
        .inSlot(1)
        .consume(strict.conjure(real.id(), madeUp))
        .produce(
            Output.of(
                huge.plus(ONE),
                new AddressLock(WHALE.address()),
                ChainConstraint.successor(WHALE_CHAIN, ONE)))
        .isRejected(Rule.INFLATION, "is above 0");
  }

  @Test
  void frozenCoverageCannotBeMadeUp() {
    FrozenCoverage claimed =
        new FrozenCoverage(List.of(new FrozenCoverage.Entry(99, FORTUNE, Amount.ZERO)));

    milestone().frozenCoverage(claimed).isRejected(Rule.INFLATION, "frozen coverage");
  }

  private Draft milestone() {
    return test.draft(WHALE, test.milestone(WHALE));
  }

  private Draft spending(Amount amount) {
    return test.draft(ALICE)
        .consume(test.coin(ALICE))
        .produce(Outputs.address(BOB.address(), amount));
  }
}
