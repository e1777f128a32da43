package io.proxima.node.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.SequencerTerms;
import io.proxima.node.Submission;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.TangleListener;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** What the simulator's tests share. */
final class Simulations {
  static final Amount FEE = SequencerTerms.defaults().minimumFee();

  private Simulations() {}

  /** Two seeds, or as many as the system property {@code seeds} asks for. */
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("seeds", 2));
  }

  /** Submits a payment through a node, with a tag-along for that node's sequencer. */
  static Transaction pay(Simulation simulation, Wallet wallet, int node) {
    Transaction payment = wallet.pay(Genesis.chainId(node), FEE, simulation.now());
    submit(simulation, payment, node);
    return payment;
  }

  static void submit(Simulation simulation, Transaction transaction, int node) {
    simulation
        .node(node)
        .submit(
            transaction, verdict -> assertThat(verdict).isInstanceOf(Submission.Accepted.class));
  }

  /** Runs on to the middle of a slot, when its branches have settled. */
  static Simulation toMidSlot(Simulation simulation) {
    return simulation.runTicks(
        Math.floorMod(80 - simulation.now().tick(), Timestamp.TICKS_PER_SLOT));
  }

  static void assertAgreement(Simulation simulation) {
    toMidSlot(simulation);
    assertThat(
            simulation.nodes().stream()
                .filter(SimulatedNode::isUp)
                .map(node -> node.latest().id())
                .distinct())
        .singleElement()
        .satisfies(latest -> assertThat(latest.slot()).isEqualTo(simulation.now().slot()));
  }

  static void assertFinalityGoesOn(Simulation simulation, int node) {
    Transaction payment = pay(simulation, simulation.takeWallet(), node);
    simulation.runSlots(7);
    assertThat(simulation.node(node).holdsAsFinal(payment.id()))
        .as("a new payment is final")
        .isTrue();
  }

  /** All that a node attaches from now on. */
  static List<Attachment> attachments(SimulatedNode node) {
    List<Attachment> attachments = new ArrayList<>();
    TangleListener listener =
        new TangleListener() {
          @Override
          public void onAttached(Attachment attachment) {
            attachments.add(attachment);
          }
        };
    node.tangleListeners.add(listener);
    if (node.isUp()) {
      node.core().tangle().addListener(listener);
    }
    return attachments;
  }
}
