package io.proxima.node.simulation;

import static io.proxima.node.simulation.Report.quantile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.fixture.Oracle;
import io.proxima.node.tangle.Attachment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HealthyNetworkTest {
  @EverySeed
  void fourSequencersCoverEachOtherInEverySlotAndPaymentsAreFinalWithinFour(long seed) {
    Report report =
        new Scenario(seed).powerLaw(4, 0.95).paymentsPerSlot(4).start().runSlots(15).report();

    assertThat(report.coverage()).hasSize(13).allMatch(share -> share > 0.999);
    assertThat(report.slotsToFinality()).hasSizeGreaterThan(20).allMatch(slots -> slots < 4);
  }

  @Test
  void aSeedReplaysExactly() {
    Supplier<TransactionId> run =
        () ->
            faulty(7).start().runSlots(12).nodes().stream()
                .filter(SimulatedNode::isUp)
                .findFirst()
                .get()
                .latest()
                .id();

    assertThat(run.get()).isEqualTo(run.get());
  }

  @Test
  void aFailureNamesItsSeed() {
    Simulation simulation = new Scenario(42).sequencers(0.9).start();
    simulation.node(0).later(0, core -> core.connected(null));

    assertThatThrownBy(() -> simulation.runSlots(1))
        .hasMessageStartingWith("seed 42 fails in slot 0");
  }

  @EverySeed
  void underEveryFaultAtOnceTheNodesStillAgreeWithTheOracle(long seed) {
    Simulation simulation = faulty(seed).behaviour(3, Behaviour.EQUIVOCATING).start();
    List<List<Attachment>> attached =
        simulation.nodes().stream().map(Simulations::attachments).toList();

    simulation.runSlots(16);

    Oracle oracle = new Oracle(simulation.genesis());
    Map<TransactionId, Attachment> distinct = new HashMap<>();
    attached.forEach(
        each -> each.forEach(attachment -> distinct.put(attachment.vertex().id(), attachment)));
    distinct
        .values()
        .forEach(each -> each.transactions().forEach(valid -> oracle.add(valid.transaction())));
    assertThat(distinct).hasSizeGreaterThan(50);
    distinct.forEach(
        (id, attachment) -> {
          assertThat(oracle.isValid(id)).isTrue();
          assertThat(attachment.coverage()).isEqualTo(oracle.coverage(id));
        });
  }

  @Test
  @Tag("slow")
  void aHundredSequencersCoverTheActiveCapitalAndFinaliseInThreeSlots() {
    Report report =
        new Scenario(1)
            .powerLaw(100, 0.95)
            .latencyMillis(50, 300)
            .paymentsPerSlot(20)
            .start()
            .runSlots(7)
            .report();

    assertThat(quantile(report.coverage(), 0.5)).isGreaterThan(0.95);
    assertThat(report.slotsToFinality().size()).isGreaterThan(report.payments() / 2);
    assertThat(quantile(report.slotsToFinality(), 0.5)).isLessThanOrEqualTo(3);
    assertThat(quantile(report.slotsToFinality(), 0.99)).isLessThanOrEqualTo(5);
  }

  @EverySeed
  @Tag("slow")
  void capitalOfOneTenAndAHundredWinsBranchesEquallyOften(long seed) {
    Report report =
        new Scenario(seed)
            .sequencers(0.008, 0.08, 0.8)
            .latencyMillis(100, 100)
            .paymentsPerSlot(1)
            .start()
            .runSlots(301)
            .report();

    // Four standard deviations around 100 of 300.
    assertThat(report.branchesWon()).allSatisfy(won -> assertThat(won).isBetween(67, 133));
  }

  private static Scenario faulty(long seed) {
    return new Scenario(seed)
        .powerLaw(5, 0.97)
        .messageFaults(0.05, 0.05)
        .clockSkewMillis(500)
        .crashesPerSlot(0.3)
        .paymentsPerSlot(3);
  }
}
