package io.proxima.ledger.script;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.MALLORY;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocksTest {
  private static final Amount GIFT = Amount.prox(100);

  private final TestLedger test = new TestLedger();

  @Test
  void onlyItsOwnerSpendsFromAnAddress() {
    taking(ALICE, test.coin(ALICE)).isAccepted();
    taking(MALLORY, test.coin(ALICE))
        .isRejected("input 1, addressLock: the sender is not the owner");
  }

  @Test
  void aChainLockOpensOnlyAfterItsChain() {
    IdentifiedOutput gift = test.create(Outputs.toChain(WHALE_CHAIN, GIFT));
    String message = "the controlling chain must be an earlier input";

    test.draft(WHALE, test.milestone(WHALE).collect(gift)).isAccepted();
    collecting(MINNOW, gift).isRejected(message);
    taking(MALLORY, gift).isRejected(message);
  }

  @Test
  void aChainCannotBeLockedToItself() {
    IdentifiedOutput chain = test.create(Outputs.chainOrigin(ALICE.address(), GIFT));

    test.draft(ALICE, test.wallet(ALICE).chains().transition(chain))
        .change(0, output -> output.with(0, new ChainLock(chain.chainId().orElseThrow())))
        .isRejected("a chain cannot be locked to itself");
  }

  @Test
  void chainsLockedToEachOtherAreNotOpenToAll() {
    IdentifiedOutput first = test.create(Outputs.chainOrigin(ALICE.address(), GIFT));
    IdentifiedOutput second =
        test.create(
            Output.of(GIFT, new ChainLock(first.chainId().orElseThrow()), ChainConstraint.ORIGIN));
    IdentifiedOutput looped =
        test.draft(ALICE, test.wallet(ALICE).chains().transition(first))
            .change(0, output -> output.with(0, new ChainLock(second.chainId().orElseThrow())))
            .submit()
            .output(0);

    test.draft(MALLORY)
        .consume(looped, ChainConstraint.END)
        .consume(second, ChainConstraint.END)
        .keepRest()
        .isRejected("must be an earlier input");
  }

  @Test
  void aSequencerGainsNoControlOverADelegationsChainByFreezingIt() {
    IdentifiedOutput delegation =
        test.create(Outputs.delegation(ALICE.address(), WHALE_CHAIN, GIFT, 1, 0));
    IdentifiedOutput gift = test.create(Outputs.toChain(delegation.chainId().orElseThrow(), GIFT));

    test.draft(WHALE, test.milestone(WHALE).freeze(delegation, 1))
        .consume(gift)
        .balanceInto(0)
        .isRejected("input 2, chainLock");
    test.draft(ALICE, test.wallet(ALICE).delegations().reclaim(delegation).spend(gift, Bytes.EMPTY))
        .isAccepted();
  }

  @Test
  void aTagAlongIsItsTargetsThenItsSendersThenAnyones() {
    IdentifiedOutput fee = test.create(Outputs.tagAlong(WHALE_CHAIN, ALICE.address(), FEE));
    long made = fee.id().slot();

    test.goTo(made + 11);
    collecting(WHALE, fee).isAccepted();
    collecting(MINNOW, fee).isRejected("this tag-along is still its target's");
    taking(ALICE, fee).isRejected("this tag-along is still its target's");
    for (long age : List.of(12L, 111L)) {
      test.goTo(made + age);
      taking(ALICE, fee).isAccepted();
      collecting(WHALE, fee).isRejected("this tag-along is now its sender's");
      assertThat(test.milestone(WHALE).mayCollect(fee)).isFalse();
    }
    test.goTo(made + 112);
    taking(MALLORY, fee).isAccepted();
    test.draft(MINNOW, test.milestone(MINNOW).collect(fee)).isAccepted();
  }

  @Test
  void aTagAlongCannotBePlantedOnSomeoneElse() {
    test.draft(
            MALLORY,
            test.wallet(MALLORY).produce(Outputs.tagAlong(WHALE_CHAIN, BOB.address(), FEE)))
        .isRejected("a tag-along must name the sender of its transaction");
  }

  private Draft taking(PrivateKey sender, IdentifiedOutput output) {
    IdentifiedOutput own = test.coin(sender);
    Draft draft = test.draft(sender).consume(own);
    return (own.equals(output) ? draft : draft.consume(output)).keepRest();
  }

  private Draft collecting(PrivateKey sequencer, IdentifiedOutput output) {
    return test.draft(sequencer, test.milestone(sequencer)).consume(output).balanceInto(0);
  }
}
