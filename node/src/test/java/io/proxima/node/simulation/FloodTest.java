package io.proxima.node.simulation;

import static io.proxima.node.simulation.Report.quantile;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.admission.Capacity;
import io.proxima.node.peer.Message;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloodTest {
  private static final int SLOTS = 8;
  private static final Capacity SMALL = Capacity.forHeap(16 << 20);

  private int counter;

  @ParameterizedTest
  @ValueSource(strings = {"one sender", "unfunded senders", "the future", "orphan milestones"})
  void aFloodLeavesHonestLatencyAndMemoryAlone(String kind) {
    Report calm = network().runSlots(SLOTS).report();
    Simulation simulation = network();
    ScriptedPeer flooder = new ScriptedPeer(simulation.node(0));
    Wallet wallet = simulation.takeWallet();

    for (int step = 0; step < 4 * SLOTS; step++) {
      flooder.push(Stream.generate(() -> junk(simulation, wallet, kind)).limit(60).toList());
      simulation.runTicks(32);
      assertThat(simulation.node(0).core().status().tangleTransactions()).isLessThan(800);
      assertThat(simulation.node(1).core().status().tangleTransactions()).isLessThan(400);
    }

    Report flooded = simulation.report();
    assertThat(flooded.slotsToFinality()).hasSizeGreaterThan(30);
    assertThat(quantile(flooded.slotsToFinality(), 0.5))
        .isLessThan(quantile(calm.slotsToFinality(), 0.5) + 0.5);
    assertThat(quantile(flooded.slotsToFinality(), 1)).isLessThan(3.5);
    assertThat(flooder.bans).isEmpty();
  }

  @Test
  void aPeerThatPassesOnAForgeryIsBannedAndItGoesNoFurther() {
    Simulation simulation = network();
    ScriptedPeer forger = new ScriptedPeer(simulation.node(0));
    byte[] bytes =
        simulation.takeWallet().pay(Genesis.chainId(0), Amount.ZERO, simulation.now()).toArray();
    bytes[bytes.length - 40] ^= 1;
    Transaction forged = Transaction.parse(bytes);

    forger.push(List.of(forged));
    simulation.runSlots(1);

    assertThat(forger.bans).singleElement().asString().contains(forged.id().toString());
    assertThat(simulation.node(1).core().tangle().vertices().get(forged.id())).isNull();
  }

  @Test
  void aRelayedPaymentIsAnnouncedAndNotPushed() {
    Simulation simulation = network();
    ScriptedPeer listener = new ScriptedPeer(simulation.node(1));

    Transaction payment = Simulations.pay(simulation, simulation.takeWallet(), 0);
    simulation.runSlots(1);

    assertThat(listener.heard)
        .anyMatch(
            m -> m instanceof Message.Announce announce && announce.ids().contains(payment.id()))
        .noneMatch(
            m ->
                m instanceof Message.Transactions pushed
                    && pushed.transactions().contains(payment));
  }

  private static Simulation network() {
    return new Scenario(3).sequencers(0.5, 0.3, 0.15).capacity(SMALL).paymentsPerSlot(8).start();
  }

  private Transaction junk(Simulation simulation, Wallet wallet, String kind) {
    Timestamp now = simulation.now().plusTicks(25);
    counter++;
    if (kind.equals("one sender")) {
      return wallet.pay(Genesis.chainId(0), Amount.of(1_000 + counter), now);
    }
    PrivateKey stranger = World.key(0, "stranger", counter);
    Hash unknown = Sha256.of(stranger.publicKey().toArray());
    boolean milestone = kind.equals("orphan milestones");
    OutputId missing =
        TransactionId.of(
                Timestamp.of(now.slot(), 0)
                    .plusTicks(milestone ? 1 : -128 * Math.min(1, now.slot())),
                milestone,
                unknown)
            .output(0);
    if (milestone) {
      IdentifiedOutput chain =
          new IdentifiedOutput(missing, simulation.genesis().outputs().get(0).output());
      return new MilestoneBuilder(simulation.ledger(), stranger.publicKey(), chain, now)
          .build()
          .sign(simulation.ledger(), stranger);
    }
    Wallet unfunded =
        new Wallet(
            simulation.ledger(), stranger, new IdentifiedOutput(missing, wallet.output().output()));
    return unfunded.pay(
        Genesis.chainId(0),
        Amount.ZERO,
        kind.equals("the future") ? now.plusTicks(128L * (counter % 20)) : now);
  }
}
