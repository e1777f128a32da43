package io.proxima.node.simulation;

import static io.proxima.node.simulation.Simulations.assertAgreement;
import static io.proxima.node.simulation.Simulations.assertFinalityGoesOn;
import static io.proxima.node.simulation.Simulations.attachments;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

class RestartTest {
  @EverySeed
  void aHaltedNetworkResumesSmallestFirstAndKeepsWhatAnyNodeHeldAsFinal(long seed) {
    for (int haltSlots : new int[] {1, 3, 10_000}) {
      Random random = new Random(seed * haltSlots);
      Simulation simulation =
          new Scenario(seed)
              .sequencers(0.5, 0.3, 0.12, 0.04)
              .paymentsPerSlot(2)
              .start()
              .runSlots(3);
      // They stop one by one, so the last to stop holds more as final than the first to return.
      List<TransactionId> heldAsFinal = new ArrayList<>();
      for (int i = 3; i >= 0; i--) {
        simulation.runTicks(random.nextInt(i == 2 ? 400 : 60));
        heldAsFinal.add(simulation.node(i).finalBranch().id());
        simulation.node(i).crash();
      }

      simulation.runSlots(haltSlots);
      for (int i = 3; i >= 0; i--) {
        simulation.node(i).start();
        simulation.runTicks(random.nextInt(400));
      }

      assertAgreement(simulation.runSlots(5));
      assertFinalityGoesOn(simulation, 0);
      assertThat(simulation.nodes())
          .allMatch(node -> heldAsFinal.stream().allMatch(node::holdsAsFinal));
    }
  }

  @EverySeed
  void aSequencerKilledInMidSlotDoesNotContradictWhatItPublished(long seed) {
    Simulation simulation = new Scenario(seed).sequencers(0.4, 0.3, 0.25).start().runSlots(2);
    List<Attachment> seen = attachments(simulation.node(0));
    Random random = new Random(seed);

    for (int kill = 0; kill < 4; kill++) {
      simulation.runTicks(256 + random.nextInt(128)).node(2).crash();
      simulation.runTicks(1 + random.nextInt(8)).node(2).start();
    }
    assertAgreement(simulation.runSlots(3));

    Stream<Transaction> published =
        seen.stream()
            .filter(each -> each.summary().sequencerId().equals(Genesis.chainId(2)))
            .map(each -> each.vertex().transaction());
    // Extending one output twice towards the same branch would be a contradiction.
    assertThat(
            published.map(own -> List.of(own.inputs().get(0), (own.timestamp().ticks() - 1) / 128)))
        .hasSizeGreaterThan(10)
        .doesNotHaveDuplicates();
  }

  @EverySeed
  void aStaleSequencerAndOneFromTheGenesisCatchUpBeforeTheyBuild(long seed) {
    Simulation simulation =
        new Scenario(seed).sequencers(0.5, 0.3, 0.1, 0.05).retainedSlots(4).start().runSlots(3);
    simulation.node(2).crash();
    simulation.node(3).crash();
    simulation.node(3).replaceDisk(new MemoryStore());
    simulation.runTicks(30 * 128 + seed * 41 % 128);
    long away = simulation.now().slot();
    List<List<Attachment>> attached =
        List.of(attachments(simulation.node(2)), attachments(simulation.node(3)));

    simulation.node(2).start();
    simulation.node(3).start();

    assertAgreement(simulation.runSlots(4));
    assertThat(
            attached.stream()
                .flatMap(List::stream)
                .filter(each -> each.vertex().origin().equals(Origin.SEQUENCER)))
        .isNotEmpty()
        .allMatch(own -> own.baseline().slot() >= away - 1);
    assertThat(simulation.report().coverage()).last().matches(share -> share > 0.999);
  }
}
