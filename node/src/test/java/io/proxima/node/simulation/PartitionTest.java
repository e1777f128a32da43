package io.proxima.node.simulation;

import static io.proxima.node.simulation.Simulations.assertAgreement;
import static io.proxima.node.simulation.Simulations.assertFinalityGoesOn;
import static io.proxima.node.simulation.Simulations.pay;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import java.util.Set;
import org.junit.jupiter.api.Tag;

class PartitionTest {
  private static final double[] SEVENTY_THIRTY = {0.4, 0.3, 0.2, 0.1};
  private static final double[] HALVES = {0.3, 0.2, 0.3, 0.2};

  @EverySeed
  void shortSplits(long seed) {
    split(seed, SEVENTY_THIRTY, 5);
    split(seed, HALVES, 5);
  }

  @EverySeed
  @Tag("slow")
  void longSplits(long seed) {
    split(seed, SEVENTY_THIRTY, 500);
    split(seed, HALVES, 500);
  }

  /** Inflation gives each half a majority of its own lineage's supply, and so an anchor. */
  @EverySeed
  void halvesThatEachHoldAMajorityOfTheirOwnSupplyStillReunite(long seed) {
    Constants steep = Constants.defaults().toBuilder().inflationConstant(100_000).build();
    Simulation simulation =
        new Scenario(seed).constants(steep).sequencers(0.5, 0.5).start().runSlots(2);
    simulation.partition(Set.of(0));
    simulation.runSlots(30);
    assertThat(simulation.nodes())
        .allMatch(node -> node.latest().isMajority(node.latest().coverageDelta()));

    simulation.heal();

    assertAgreement(simulation.runSlots(4));
  }

  private static void split(long seed, double[] shares, int slots) {
    Simulation simulation =
        new Scenario(seed)
            .sequencers(shares)
            .retainedSlots(16)
            .start()
            .runTicks(3 * 128 + seed * 37 % 128);
    SimulatedNode left = simulation.node(0);
    SimulatedNode right = simulation.node(2);
    Wallet cheat = simulation.takeWallet();
    simulation.partition(Set.of(0, 1));
    long splitSlot = simulation.runSlots(1).now().slot();
    Transaction onLeft = pay(simulation, cheat, 0);
    Transaction onRight = pay(simulation, cheat, 2);

    simulation.runSlots(slots - 1);

    assertThat(right.history().includedBy(onRight.id(), right.latest())).isPresent();
    // Only a final branch beyond its horizon could call the payment expired.
    assertThat(right.finalBranch().slot()).isLessThanOrEqualTo(splitSlot);
    if (shares == HALVES) {
      assertThat(left.finalBranch().slot()).isLessThanOrEqualTo(splitSlot);
    } else if (slots > 100) {
      assertThat(left.holdsAsFinal(onLeft.id())).isTrue();
    }

    simulation.heal();
    assertAgreement(simulation.runSlots(4));
    assertFinalityGoesOn(simulation, 3);
    assertThat(simulation.nodes())
        .allMatch(node -> node.holdsAsFinal(onLeft.id()) != node.holdsAsFinal(onRight.id()));
  }
}
