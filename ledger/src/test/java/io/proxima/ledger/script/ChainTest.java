package io.proxima.ledger.script;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.MALLORY;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ImmutableData;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChainTest {
  private static final Amount STAKE = Amount.prox(1_000_000);
  private static final Bytes ARTWORK = Bytes.fromUtf8("one of a kind");
  private static final Amount ONE = Amount.of(1);

  private final TestLedger test = new TestLedger();
  private final IdentifiedOutput origin =
      test.submit(ALICE, test.wallet(ALICE).chains().create(STAKE, ARTWORK)).output(0);

  @Test
  void anAssetKeepsItsIdAndDataFromOwnerToOwnerUntilItEnds() {
    IdentifiedOutput bobs =
        test.submit(ALICE, test.wallet(ALICE).chains().transfer(origin, BOB.address())).output(0);

    assertThat(bobs.chainId()).contains(ChainId.ofOrigin(origin.id()));
    assertThat(bobs.output().immutableData()).contains(ARTWORK);
    test.draft(ALICE).consume(bobs, ChainConstraint.END).keepRest().isRejected("not the owner");
    test.submit(BOB, test.wallet(BOB).chains().end(bobs));
    assertThat(test.balance(BOB)).isEqualTo(FORTUNE.plus(STAKE).minus(FEE));
  }

  @Test
  void aChainDoesNotEndByAccident() {
    test.draft(ALICE).consume(origin).keepRest().isRejected("ending a chain needs unlock data");
  }

  @Test
  void aChainDoesNotFork() {
    Output half = Outputs.successor(origin, STAKE.shiftRight(1), Amount.ZERO);

    test.draft(ALICE)
        .consume(origin)
        .produce(half)
        .produce(half)
        .isRejected("output 1, chain: a chain has only one successor");
  }

  @Test
  void oneOutputCannotSucceedTwoInputs() {
    Output tip = Outputs.successor(origin, STAKE, Amount.ZERO);
    IdentifiedOutput rival = test.conjure(Genesis.outputId(99), tip);
    IdentifiedOutput other = test.create(Outputs.chainOrigin(ALICE.address(), STAKE));

    test.draft(ALICE)
        .consume(origin)
        .consume(rival)
        .produce(tip)
        .balanceInto(0)
        .isRejected("two inputs are of one chain");
    test.draft(ALICE)
        .consume(origin)
        .consume(other)
        .produce(tip)
        .balanceInto(0)
        .isRejected("input 1, chain: ending a chain");
  }

  @Test
  void aChainsIdCannotBeForged() {
    IdentifiedOutput coin = test.coin(MALLORY);
    for (ChainId id : List.of(WHALE_CHAIN, ChainId.ofOrigin(coin.id()))) {
      test.draft(MALLORY)
          .consume(coin)
          .produce(
              Output.of(
                  FORTUNE,
                  new AddressLock(MALLORY.address()),
                  ChainConstraint.successor(id, Amount.ZERO)))
          .isRejected("the chain's predecessor is not an input");
    }
  }

  @Test
  void aPlainChainEarnsOneSlotsInflationWhateverTheGap() {
    Amount oneSlot = Amount.of(STAKE.units() / (30_303_030 + origin.id().slot()));

    transition().inflate(0, ONE).isRejected("the inflation is above the cap");
    for (long slot : List.of(2L, 500L)) {
      test.goTo(slot);
      assertThat(transition().outputs.get(0).inflation()).isEqualTo(oneSlot);
      transition().isAccepted();
      transition().inflate(0, oneSlot.plus(ONE)).isRejected("the inflation is above the cap");
    }
  }

  @Test
  void aNewChainEarnsNothing() {
    test.draft(BOB, test.wallet(BOB).chains().create(STAKE))
        .inflate(0, ONE)
        .isRejected("a new chain earns no inflation");
  }

  @Test
  void immutableDataIsNeverChangedDroppedOrAddedLater() {
    ImmutableData fake = new ImmutableData(Bytes.fromUtf8("a copy"));
    IdentifiedOutput plain = test.create(Outputs.chainOrigin(ALICE.address(), STAKE));

    transition()
        .change(0, output -> output.with(2, fake))
        .isRejected("the successor must keep the immutable data");
    transition()
        .change(0, o -> Output.of(o.amount(), o.constraints().subList(0, 2)))
        .isRejected("must keep the immutable data");
    test.draft(ALICE, test.wallet(ALICE).chains().transition(plain))
        .change(0, output -> output.inserting(2, fake))
        .isRejected("immutable data is set only when a chain starts");
  }

  private Draft transition() {
    return test.draft(ALICE, test.wallet(ALICE).chains().transition(origin));
  }
}
