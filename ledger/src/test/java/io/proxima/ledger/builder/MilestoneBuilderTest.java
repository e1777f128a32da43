package io.proxima.ledger.builder;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.MINNOW_CHAIN;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.TestLedger;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.DryRun;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MilestoneBuilderTest {
  private final TestLedger test = new TestLedger();
  private int made;

  @Test
  void aMilestoneCollectsAThousandTagAlongsAtAConstantCostEach() {
    long one = stepsToCollect(1);
    long each = stepsToCollect(2) - one;

    assertThat(stepsToCollect(1023)).isEqualTo(one + 1022 * each);
    assertThat(each).isLessThan(64);
  }

  @Test
  void whileThereIsRoomTheLargestStepsFitEveryLimit() {
    Memo longest = new Memo(Bytes.wrap(new byte[Memo.MAX_LENGTH]));
    Output delegation =
        Outputs.delegation(ALICE.address(), WHALE_CHAIN, FORTUNE, 12, 900).inserting(2, longest);
    List<IdentifiedOutput> frozen = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      MilestoneBuilder freezing = test.milestone(WHALE).name("x".repeat(32));
      while (freezing.hasRoom()) {
        freezing.freeze(conjure(delegation), 1 + made % 12);
      }
      List<IdentifiedOutput> outputs = test.submit(WHALE, freezing).identifiedOutputs();
      frozen.addAll(outputs.subList(1, outputs.size()));
    }

    MilestoneBuilder releasing = test.milestone(WHALE);
    for (int i = 0; releasing.hasRoom(); i++) {
      releasing.release(
          frozen.get(i), ReleaseRequest.sign(test.ledger.id(), ALICE, frozen.get(i).id()));
    }
    for (int tick = 1; tick < 8; tick++) {
      releasing.endorse(TransactionId.of(Timestamp.of(test.slot(), tick), true, Hash.ZERO));
    }

    assertThat(test.submit(WHALE, releasing).size()).isGreaterThan(64_000);
  }

  @Test
  void smallStepsRunOutOfOutputsFirst() {
    MilestoneBuilder milestone = test.milestone(WHALE);
    while (milestone.hasRoom()) {
      milestone.freeze(
          conjure(Outputs.delegation(ALICE.address(), WHALE_CHAIN, FORTUNE, 12, 900)), 12);
    }

    assertThat(test.submit(WHALE, milestone).outputs()).hasSize(256);
  }

  @Test
  void aPaymentToTheChainWithAScriptOfItsOwnIsNotCollected() {
    InlineScript trap = new InlineScript(test.ledger.library().compile("isProduced"));
    IdentifiedOutput bait =
        test.create(Output.of(Amount.prox(50), new ChainLock(WHALE_CHAIN), trap));

    assertThat(test.milestone(WHALE).mayCollect(bait)).isFalse();
    assertThatThrownBy(() -> test.milestone(WHALE).collect(bait))
        .hasMessageContaining("cannot collect");
  }

  @Test
  void aWorthlessReleaseRequestDoesNotSpoilItsTagAlong() {
    ReleaseRequest junk =
        new ReleaseRequest(
            test.stem().id(), new Cosignature(BOB.publicKey(), Bytes.wrap(new byte[64])));
    IdentifiedOutput carrier =
        test.create(Outputs.tagAlong(WHALE_CHAIN, ALICE.address(), FEE).inserting(1, junk));

    test.draft(WHALE, test.milestone(WHALE).collect(carrier)).isAccepted();
  }

  @Test
  void nothingIsCollectedTwiceOrTooSoon() {
    IdentifiedOutput fee = test.create(Outputs.tagAlong(WHALE_CHAIN, ALICE.address(), FEE));
    MilestoneBuilder tooSoon =
        new MilestoneBuilder(test.ledger, WHALE.publicKey(), test.tip(WHALE), fee.id().timestamp());

    assertThat(tooSoon.mayCollect(fee)).isFalse();
    assertThat(test.milestone(WHALE).collect(fee).mayCollect(fee)).isFalse();
  }

  @Test
  void aWithdrawalLeavesTheSmallestBalance() {
    MilestoneBuilder milestone = test.milestone(MINNOW);
    Amount available = milestone.available();

    assertThatThrownBy(() -> milestone.withdraw(BOB.address(), available.plus(Amount.of(1))))
        .hasMessageContaining("can give up");
    assertThat(test.submit(MINNOW, milestone.withdraw(BOB.address(), available)).output(0).amount())
        .isEqualTo(test.constants.minSequencerBalance());
    assertThat(
            test.milestone(MINNOW)
                .freezeOf(
                    conjure(Outputs.delegation(BOB.address(), MINNOW_CHAIN, FORTUNE, 2, 900)), 2))
        .isEmpty();
  }

  private long stepsToCollect(int count) {
    MilestoneBuilder milestone = test.milestone(WHALE);
    for (int i = 0; i < count; i++) {
      assertThat(milestone.hasRoom()).isTrue();
      milestone.collect(conjure(Outputs.tagAlong(WHALE_CHAIN, ALICE.address(), FEE)));
    }
    DryRun run =
        test.validator.dryRun(
            milestone.build().sign(test.ledger, WHALE), milestone.consumed(), true);

    assertThat(milestone.hasRoom()).isEqualTo(count < 1023);
    assertThat(run.failure()).isEmpty();
    return run.scriptSteps();
  }

  private IdentifiedOutput conjure(Output output) {
    return test.conjure(Genesis.outputId(100 + made++), output);
  }
}
