package io.proxima.node.consensus;

import static io.proxima.node.fixture.Dag.tip;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Theta;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForkChoiceTest {
  private final Dag dag = new Dag(Constants.defaults(), 45, 45, 5);
  private final TransactionId genesis = dag.genesis.branchId();
  private final ManualNode node = new ManualNode(dag.genesis);

  @ParameterizedTest
  @ValueSource(strings = {"012", "021", "102", "120", "201", "210"})
  void equalBranchesInAnyOrderLeadToTheSameChoice(String order) {
    Transaction all = dag.cooperate(genesis, 0, 1, 2);
    List<Transaction> branches = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Transaction last =
          dag.milestone(dag.tipIn(all.id(), i), Timestamp.of(0, 90), List.of(all.id()));
      branches.add(dag.branch(tip(last), genesis, 1));
    }
    node.at(1, 0).deliver(dag.all.stream().filter(each -> !each.isBranch()).toList());

    for (int i = 0; i < 3; i++) {
      node.deliver(List.of(branches.get(order.charAt(i) - '0'))).at(1, 30 * (i + 1));
    }

    assertThat(branches.stream().map(b -> node.attached.get(b.id()).coverage()).distinct())
        .hasSize(1);
    assertThat(node.latest())
        .isEqualTo(
            Collections.max(branches, Comparator.comparing(b -> tip(b).output().inflation())).id());
  }

  @Test
  void aSlotsBranchesGetTimeToArrive() {
    Transaction branch = dag.nextBranch(genesis, 0, 1);

    assertThat(node.at(1, 0).deliver(dag.all).at(1, 19).latest()).isEqualTo(genesis);
    assertThat(node.at(1, 20).latest()).isEqualTo(branch.id());
  }

  @Test
  void aHigherThetaTakesMoreSlotsAndOneAboveTheActiveShareNeverComes() {
    List<TransactionId> lineage = lineage(genesis, 8, 0, 1, 2);

    Head head = node.at(9, 0).deliver(dag.all).history().head();

    // Beta is 0.95 of the supply after one branch, then 1.425, 1.663, 1.781, 1.841.
    assertThat(head.finalAt(Theta.DEFAULT)).isEqualTo(lineage.get(6));
    assertThat(head.finalAt(Theta.of(0.8))).isEqualTo(lineage.get(5));
    assertThat(head.finalAt(Theta.of(0.9))).isEqualTo(lineage.get(3));
    assertThat(head.finalAt(Theta.of(0.96))).isEqualTo(genesis);
  }

  @Test
  void finalityOutlastsAHaltAndARestart() {
    List<TransactionId> lineage = lineage(genesis, 3, 0, 1, 2);
    node.at(4, 0).deliver(dag.all);
    Transaction resumed = dag.branch(dag.tipIn(lineage.get(2), 2), lineage.get(2), 1_000);

    node.at(1_001, 0).deliver(List.of(resumed)).restart();

    assertThat(node.history().head().latest().coverage()).isEqualTo(Amount.ZERO);
    assertThat(node.latest()).isEqualTo(resumed.id());
    assertThat(node.history().head().finalAt(Theta.DEFAULT)).isEqualTo(lineage.get(1));
  }

  @Test
  void aFreshBranchOnAnOldWellCoveredConeIsNotFollowedAfterAnOutage() {
    Transaction oldCone = dag.cooperate(genesis, 0, 1, 2);
    List<TransactionId> lineage = lineage(genesis, 4, 0, 1);
    node.at(5, 0).deliver(dag.all);

    Transaction rollback = dag.branch(tip(oldCone), genesis, 400);
    node.at(401, 0).deliver(dag.all);

    assertThat(node.attached).containsKey(rollback.id());
    assertThat(node.latest()).isEqualTo(lineage.get(3));
  }

  @Test
  void aRivalWithAMajorityWithholdsFinality() {
    TransactionId first = dag.nextBranch(genesis, 0, 1, 2).id();
    TransactionId rival = dag.nextBranch(genesis, 1, 0).id();
    dag.nextBranch(rival, 1, 0);
    TransactionId second = dag.nextBranch(first, 0, 1, 2).id();

    Head head = node.at(2, 0).deliver(dag.all).at(2, 30).history().head();

    assertThat(head.latest().id()).isEqualTo(second);
    assertThat(head.finalAt(Theta.DEFAULT)).isEqualTo(genesis);
  }

  @Test
  void aFinalBranchIsLeftOnlyForAHeavierFinalLineageAndLoudly() {
    List<TransactionId> first = lineage(genesis, 3, 0, 1);
    node.at(4, 0).deliver(dag.all);
    assertThat(node.history().head().finalAt(Theta.DEFAULT)).isEqualTo(first.get(1));

    TransactionId weak = lineage(genesis, 8, 1).get(7);
    node.at(9, 0).deliver(dag.all);
    assertThat(node.latest()).isEqualTo(first.get(2));

    List<TransactionId> strong = lineage(weak, 2, 2, 1, 0);
    node.at(11, 0).deliver(dag.all);
    assertThat(node.latest()).isEqualTo(strong.get(1));
    assertThat(node.abandonedFinals).containsExactly(first.get(1));
    assertThat(node.core().status().finalityBreaks()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.6666666666666666, 2000",
    "0.667, 2001",
    "0.75, 2250",
    "0.50001, 1501",
    "0.9999, 3000"
  })
  void thetaRoundsUpToAStep(double share, int steps) {
    assertThat(Theta.of(share).steps()).isEqualTo(steps);
  }

  private List<TransactionId> lineage(TransactionId from, int length, int... sequencers) {
    return Stream.iterate(from, baseline -> dag.nextBranch(baseline, sequencers).id())
        .skip(1)
        .limit(length)
        .toList();
  }
}
