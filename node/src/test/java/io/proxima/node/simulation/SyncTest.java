package io.proxima.node.simulation;

import static io.proxima.node.simulation.Simulations.assertAgreement;
import static io.proxima.node.simulation.Simulations.assertFinalityGoesOn;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.admission.Capacity;
import io.proxima.node.peer.Message;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyncTest {
  @Test
  @Tag("slow")
  void joiningTenThousandSlotsBehindTakesLittleMemory() {
    // Room for a few pages of history, and far from all of it.
    Capacity small = Capacity.forHeap(32 << 20);
    Simulation simulation =
        new Scenario(1)
            .sequencers(0.95)
            .accessNodes(1)
            .capacity(small)
            .paymentsPerSlot(0.2)
            .start();
    SimulatedNode joiner = simulation.node(1);
    joiner.crash();
    simulation.runSlots(10_000);

    joiner.start();
    assertThat(simulation.runTicks(16).node(1).core().status().synced()).isFalse();
    assertThat(joiner.core().status().targetSlot()).isGreaterThanOrEqualTo(9_999);

    // The invariants bound the tangle by the capacity at every branch on the way.
    assertAgreement(simulation.runSlots(20));
    assertThat(joiner.core().status().synced()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"withholds", "lies", "stalls"})
  void aFalseOfferDoesNotKeepANodeFromAnHonestPeer(String fault) {
    Simulation simulation = new Scenario(1).sequencers(0.9, 0.05).start();
    SimulatedNode joiner = simulation.node(1);
    joiner.crash();
    simulation.runSlots(20).partition(Set.of(1));
    joiner.start();
    ScriptedPeer liar = liar(simulation, joiner, fault);

    simulation.runTicks(16).heal();

    assertAgreement(simulation.runSlots(10));
    assertThat(liar.heard).anyMatch(Message.GetHistory.class::isInstance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"withholds", "lies", "stalls"})
  void aFalseOfferDoesNotKeepAHaltedNetworkFromResuming(String fault) {
    Simulation simulation = new Scenario(1).sequencers(0.95).start().runSlots(3);
    simulation.node(0).crash();
    simulation.runSlots(50).node(0).start();
    liar(simulation, simulation.node(0), fault);

    assertFinalityGoesOn(simulation.runSlots(9), 0);
  }

  @Test
  void aPeerThatKeepsDeliveringKnownBranchesDoesNotProlongAHaltForEver() {
    Simulation simulation = new Scenario(1).sequencers(0.95).start().runSlots(3);
    SimulatedNode node = simulation.node(0);
    Transaction known = node.history().branchTransaction(node.latest().id()).orElseThrow();
    node.crash();
    simulation.runSlots(50);
    node.start();
    ScriptedPeer liar = liar(simulation, node, "withholds");
    liar.onMessage =
        message -> {
          if (message instanceof Message.GetHistory request) {
            boolean repeated = Collections.frequency(request.known(), known.id()) > 1;
            liar.say(new Message.HistoryPage(repeated ? List.of() : List.of(known)), 1_000);
          }
        };

    assertThat(simulation.runSlots(10).node(0).core().status().synced()).isFalse();
    assertFinalityGoesOn(simulation.runSlots(5), 0);
  }

  @Test
  void newcomersDoNotKeepAnEarlierPeerFromItsNextTurn() {
    Simulation simulation = new Scenario(1).sequencers(0.9).accessNodes(1).start();
    simulation.runSlots(3).partition(Set.of(1));
    SimulatedNode node = simulation.runSlots(3).node(1);
    ScriptedPeer earlier = liar(simulation, node, "lies");

    for (int round = 0; round < 10; round++) {
      liar(simulation.runTicks(64), node, "withholds");
    }

    assertThat(earlier.heard).filteredOn(Message.GetHistory.class::isInstance).hasSize(2);
  }

  private static ScriptedPeer liar(Simulation simulation, SimulatedNode node, String fault) {
    ScriptedPeer liar = new ScriptedPeer(node);
    Transaction filler =
        simulation.takeWallet().pay(Genesis.chainId(0), Amount.ZERO, Timestamp.ZERO);
    for (int slot = 0; slot < 20; slot++) {
      TransactionId invented =
          TransactionId.of(Timestamp.of(simulation.now().slot() + slot, 0), true, Hash.ZERO);
      Amount weight = simulation.ledger().constants().initialSupply();
      liar.say(new Message.Status(invented, weight, Optional.empty()), slot * 10_240L);
    }
    liar.onMessage =
        message -> {
          if (message instanceof Message.GetHistory && !fault.equals("withholds")) {
            boolean stalls = fault.equals("stalls");
            liar.say(
                new Message.HistoryPage(stalls ? List.of(filler) : List.of()), stalls ? 9_000 : 10);
          }
        };
    return liar;
  }
}
