package io.proxima.node.tangle;

import static io.proxima.node.fixture.Dag.tagAlong;
import static io.proxima.node.fixture.Dag.tip;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastConeTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;

  private final Dag dag =
      new Dag(Constants.defaults().toBuilder().horizonSlots(2).build(), 60, 25, 5);
  private final TransactionId genesis = dag.genesis.branchId();
  private final ManualNode node = new ManualNode(dag.genesis);

  /** The whitepaper's "Sequencer chain building", with its numbers for the transactions. */
  @Test
  void aChainForksOnTwoBranchesAndRevertsToEndorseTheOther() {
    Transaction six = dag.milestone(dag.chain(B), Timestamp.of(0, 10), List.of(genesis));
    Transaction ofA = dag.milestone(dag.chain(A), Timestamp.of(0, 20), List.of(six.id()));
    Transaction ofC = dag.milestone(dag.chain(C), Timestamp.of(0, 20), List.of(six.id()));
    Transaction four = dag.branch(tip(ofA), genesis, 1);
    Transaction nine = dag.branch(tip(ofC), genesis, 1);
    Transaction three = dag.milestone(tip(four), Timestamp.of(1, 10), List.of());
    Transaction eight = dag.milestone(tip(six), Timestamp.of(1, 15), List.of(nine.id()));
    Transaction onward = dag.milestone(tip(eight), Timestamp.of(1, 20), List.of(three.id()));
    Transaction five = dag.milestone(tip(six), Timestamp.of(1, 20), List.of(three.id()));
    Transaction both =
        dag.milestone(tip(three), Timestamp.of(1, 30), List.of(five.id(), eight.id()));

    node.at(1, 40).deliver(dag.all);

    assertThat(node.attached.get(three.id()).baseline()).isEqualTo(four.id());
    assertThat(node.attached.get(eight.id()).baseline()).isEqualTo(nine.id());
    assertThat(node.attached.get(five.id()).baseline()).isEqualTo(four.id());
    assertThat(delta(five)).isEqualTo(tip(four).amount().plus(tip(six).amount()));
    assertThat(node.rejected).containsOnlyKeys(onward.id(), both.id());
  }

  /** The whitepaper's "Rich chain bias": of two equal branches, the one with the larger bonus. */
  @Test
  void theBonusAndNotTheCapitalDecidesBetweenEqualBranches() {
    Transaction firstA = dag.milestone(dag.chain(A), Timestamp.of(0, 10), List.of(genesis));
    Transaction lastC = dag.milestone(dag.chain(C), Timestamp.of(0, 20), List.of(firstA.id()));
    Transaction lastA = dag.milestone(tip(firstA), Timestamp.of(0, 30), List.of(lastC.id()));
    Transaction rich = dag.branch(tip(lastA), genesis, 1);
    Transaction poor = dag.branch(tip(lastC), genesis, 1);
    Transaction red = dag.cooperate(rich.id(), C, A);
    Transaction green = dag.cooperate(poor.id(), C, A);

    node.at(1, 40).deliver(dag.all).at(1, 50);

    long lead = tip(rich).output().inflation().units() - tip(poor).output().inflation().units();
    assertThat(delta(rich)).isEqualTo(delta(poor));
    assertThat(coverage(red) - coverage(green)).isEqualTo(lead);
    assertThat(node.latest()).isEqualTo(lead > 0 ? rich.id() : poor.id());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void extendingALosingBranchWhileEndorsingTheWinnerIsInvalid(boolean cold) {
    Transaction winner = dag.nextBranch(genesis, C, A);
    Transaction loser = dag.branch(dag.chain(B), genesis, 1);
    Transaction onWinner = dag.cooperate(winner.id(), A, C);
    Transaction onLoser = dag.milestone(tip(loser), Timestamp.of(1, 30), List.of());
    node.at(1, 60).deliver(dag.all);
    if (cold) {
      node.restart();
    }

    Transaction straddling =
        dag.milestone(tip(onLoser), Timestamp.of(1, 50), List.of(onWinner.id()));
    node.deliver(List.of(straddling)).deliver(dag.all);

    assertThat(node.rejected).containsOnlyKeys(straddling.id());
  }

  @Test
  void replayingOldMilestonesOverAnEmptyBranchBorrowsNoCapital() {
    Transaction old = dag.cooperate(genesis, A, C);
    Transaction empty = dag.branch(dag.chain(B), genesis, 1);
    Transaction replay = dag.milestone(tip(old), Timestamp.of(1, 10), List.of(empty.id()));

    node.at(1, 20).deliver(dag.all);

    assertThat(delta(old)).isEqualTo(dag.chain(A).amount().plus(dag.chain(C).amount()));
    assertThat(delta(replay)).isEqualTo(dag.chain(C).amount());
  }

  @Test
  void buildingOnAWhalesBranchBorrowsNoCapital() {
    Transaction whales = dag.branch(dag.chain(A), genesis, 1);
    Transaction small = dag.cooperate(whales.id(), C);

    node.at(1, 40).deliver(dag.all);

    assertThat(delta(small)).isEqualTo(dag.chain(C).amount());
  }

  @ParameterizedTest
  @CsvSource({"2, true", "3, false"})
  void aPaymentCanJoinUntilTheHorizonAndNoLonger(int slots, boolean joins) {
    Transaction payment = dag.pay(dag.wallet(0), A, Timestamp.of(0, 30));
    TransactionId baseline = genesis;
    for (int slot = 0; slot < slots; slot++) {
      baseline = dag.nextBranch(baseline, A).id();
    }
    Transaction late =
        dag.milestone(
            dag.tipIn(baseline, A), Timestamp.of(slots, 10), List.of(), tagAlong(payment));

    node.at(slots, 20).deliver(dag.all);

    assertThat(node.attached.containsKey(late.id())).isEqualTo(joins);
    assertThat(node.rejected.get(late.id())).isEqualTo(joins ? null : Rule.HORIZON);
  }

  @Test
  void aMilestoneFromTheFutureWaitsForItsTick() {
    Transaction early = dag.milestone(dag.chain(A), Timestamp.of(0, 90), List.of(genesis));

    node.at(0, 10).deliver(dag.all).at(0, 89);
    assertThat(node.attached).isEmpty();

    node.at(0, 90);
    assertThat(node.attached).containsOnlyKeys(early.id());
  }

  @Test
  void aMissingParentIsNoVerdict() {
    Transaction payment = dag.pay(dag.wallet(0), A, Timestamp.of(0, 30));
    Transaction milestone =
        dag.milestone(dag.chain(A), Timestamp.of(0, 40), List.of(genesis), tagAlong(payment));

    node.at(0, 50).deliver(List.of(milestone));
    assertThat(node.attached).isEmpty();
    assertThat(node.rejected).isEmpty();

    node.deliver(List.of(payment));
    assertThat(delta(milestone)).isEqualTo(dag.chain(A).amount().plus(dag.wallet(0).amount()));
  }

  private Amount delta(Transaction transaction) {
    return node.attached.get(transaction.id()).coverageDelta();
  }

  private long coverage(Transaction transaction) {
    return node.attached.get(transaction.id()).coverage().units();
  }
}
