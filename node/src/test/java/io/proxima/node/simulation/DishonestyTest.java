package io.proxima.node.simulation;

import static io.proxima.node.simulation.Report.quantile;
import static io.proxima.node.simulation.Simulations.assertAgreement;
import static io.proxima.node.simulation.Simulations.assertFinalityGoesOn;
import static io.proxima.node.simulation.Simulations.attachments;
import static io.proxima.node.simulation.Simulations.pay;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Milestone;
import io.proxima.node.branch.Ancestry;
import io.proxima.node.branch.History;
import io.proxima.node.consensus.Rank;
import io.proxima.node.tangle.Attachment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class DishonestyTest {
  @EverySeed
  void aBetterBranchInMidSlotPutsNoHonestCapitalOnTwoLineages(long seed) {
    // The late node's branches arrive after the others have chosen; the invariants watch.
    Simulation simulation = new Scenario(seed).sequencers(0.3, 0.3, 0.2, 0.15).start();
    simulation.node(2).setClockSkewMillis(-3_000);
    simulation.node(3).setClockSkewMillis(-4_000);

    simulation.runSlots(30);

    History history = simulation.node(0).history();
    assertThat(new Ancestry(history).between(history.first(), simulation.node(0).latest()))
        .anyMatch(
            chosen ->
                history.branchesOf(chosen.slot()).stream()
                    .anyMatch(late -> Rank.of(late).isAbove(Rank.of(chosen))));
    assertThat(simulation.node(0).finalBranch().slot()).isGreaterThan(15);
  }

  @EverySeed
  void branchesOnAnOldWellCoveredConeGetNoFollowersAfterBranchlessSlots(long seed) {
    Simulation simulation =
        new Scenario(seed)
            .sequencers(0.5, 0.4, 0.05)
            .behaviour(2, Behaviour.ROLLING_BACK)
            .start()
            .runSlots(6);
    TransactionId wasFinal = simulation.node(0).finalBranch().id();
    List<Attachment> seen = attachments(simulation.node(0));
    simulation.node(0).crash();
    simulation.node(1).crash();

    simulation.runSlots(400);
    simulation.node(0).start();
    simulation.node(1).start();
    simulation.runSlots(4);

    assertFinalityGoesOn(simulation, 0);
    assertThat(seen)
        .anyMatch(
            each ->
                each.vertex().id().slot() > 400 + each.baseline().slot()
                    && each.baseline().isMajority(each.coverageDelta()));
    assertThat(simulation.node(0).holdsAsFinal(wasFinal)).isTrue();
  }

  @EverySeed
  void leavingLateTransactionsOutWinsNothingAndDelaysNobody(long seed) {
    Report report =
        new Scenario(seed)
            .sequencers(0.5, 0.25, 0.2)
            .behaviour(0, Behaviour.OMITTING)
            .paymentsPerSlot(20)
            .start()
            .runSlots(15)
            .report();

    assertThat(report.branchesWon().get(0)).isLessThan(3);
    assertThat(quantile(report.slotsToFinality(), 1)).isLessThan(4);
  }

  @EverySeed
  void aDifferentSpendForEverySequencerEverySlotCostsNoCoverage(long seed) {
    Simulation simulation =
        new Scenario(seed).powerLaw(5, 0.95).paymentsPerSlot(3).start().runSlots(2);
    Random random = new Random(seed);
    List<List<Transaction>> contests = new ArrayList<>();

    for (int slot = 0; slot < 12; slot++) {
      Wallet cheat = simulation.takeWallet();
      int tick = random.nextInt(128);
      simulation.runTicks(tick);
      contests.add(IntStream.range(0, 5).mapToObj(node -> pay(simulation, cheat, node)).toList());
      simulation.runTicks(128 - tick);
    }
    simulation.runSlots(5);

    for (List<Transaction> rivals : contests) {
      assertThat(rivals)
          .filteredOn(spend -> simulation.node(0).holdsAsFinal(spend.id()))
          .hasSize(1);
    }
    assertThat(simulation.report().coverage()).allMatch(share -> share > 0.9);
  }

  @EverySeed
  void equivocationBelowAThirdRevertsNothingFinal(long seed) {
    Simulation simulation =
        new Scenario(seed)
            .sequencers(0.3, 0.35, 0.3)
            .behaviour(0, Behaviour.EQUIVOCATING)
            .start()
            .runSlots(3);
    List<Attachment> seen = attachments(simulation.node(1));

    simulation.partition(Set.of(2));
    simulation.runSlots(4).heal();

    assertAgreement(simulation.runSlots(4));
    assertFinalityGoesOn(simulation, 1);
    Stream<Milestone> own =
        seen.stream()
            .map(Attachment::summary)
            .filter(each -> each.sequencerId().equals(Genesis.chainId(0)));
    assertThat(
            own.map(Milestone::baseline)
                .distinct()
                .collect(Collectors.groupingBy(TransactionId::slot))
                .values())
        .anyMatch(baselines -> baselines.size() == 2);
  }

  @EverySeed
  void clocksOffByHalfASecondOrAMinuteLeavePeersMemoryFlat(long seed) {
    Simulation simulation = new Scenario(seed).sequencers(0.35, 0.3, 0.25, 0.05).start();
    simulation.node(1).setClockSkewMillis(500);
    simulation.node(2).setClockSkewMillis(-500);
    simulation.node(3).setClockSkewMillis(60_000);
    int early = simulation.runSlots(15).node(0).core().status().tangleTransactions();

    int late = simulation.runSlots(30).node(0).core().status().tangleTransactions();

    assertThat(late).isLessThan(2 * early);
    assertThat(quantile(simulation.report().coverage(), 0.1)).isGreaterThan(0.94);
    assertFinalityGoesOn(simulation, 0);
  }
}
