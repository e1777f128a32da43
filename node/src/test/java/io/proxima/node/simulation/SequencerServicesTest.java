package io.proxima.node.simulation;

import static io.proxima.node.simulation.Simulations.FEE;
import static io.proxima.node.simulation.Simulations.submit;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.branch.BranchState;
import io.proxima.node.sequencer.Sequencer;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.tangle.Attachment;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SequencerServicesTest {
  private static final ChainId FIRST = Genesis.chainId(0);

  @Test
  void aZeroFeeIsTakenOnlyFromTheControllerOrForALargeTransfer() {
    PrivateKey controller = World.key(1, "sequencer", 0);
    PrivateKey whale = World.key(1, "whale", 0);
    Simulation simulation =
        new Scenario(1)
            .sequencers(0.6, 0.35)
            .terms(new SequencerTerms(FEE, 50, Optional.of(Amount.prox(1_000)), false))
            .initialOutputs(
                List.of(
                    Outputs.address(controller.address(), Amount.prox(10)),
                    Outputs.address(whale.address(), Amount.prox(1_001))))
            .start()
            .runSlots(1);
    List<Transaction> payments =
        Stream.of(
                wallet(simulation, controller, 2),
                wallet(simulation, whale, 3),
                simulation.takeWallet())
            .map(wallet -> wallet.pay(FIRST, Amount.ZERO, simulation.now()))
            .toList();

    payments.forEach(payment -> submit(simulation, payment, 1));
    simulation.runSlots(5);

    assertThat(payments.stream().map(payment -> simulation.node(1).holdsAsFinal(payment.id())))
        .containsExactly(true, true, false);
  }

  @Test
  void aLapsedTagAlongIsSweptUp() {
    Constants quick =
        Constants.defaults().toBuilder().tagAlongTargetSlots(3).tagAlongSenderSlots(4).build();
    Simulation simulation =
        new Scenario(1).constants(quick).sequencers(0.5, 0.3, 0.15).start().runSlots(1);
    Wallet wallet = simulation.takeWallet();
    Transaction toNobody = wallet.pay(Genesis.chainId(99), FEE, simulation.now());
    submit(simulation, toNobody, 0);
    submit(simulation, wallet.after(toNobody).pay(FIRST, FEE, simulation.now()), 0);

    assertThat(state(simulation.runSlots(5)).contains(toNobody.id().output(1))).isTrue();
    assertThat(state(simulation.runSlots(5)).contains(toNobody.id().output(1))).isFalse();
  }

  @EverySeed
  void aWithdrawalIsPaidOnceThoughItsFirstMilestonesAreOrphaned(long seed) {
    Simulation simulation = new Scenario(seed).sequencers(0.1, 0.85).start().runSlots(2);
    Address owner = World.key(seed, "owner", 0).address();
    CompletableFuture<TransactionId> paid = new CompletableFuture<>();
    CompletableFuture<TransactionId> tooMuch = new CompletableFuture<>();

    simulation.partition(Set.of(0));
    simulation.node(0).sequencer().withdraw(owner, Amount.prox(5_000), paid);
    simulation.node(0).sequencer().withdraw(owner, Amount.prox(99_500_000), tooMuch);
    simulation.runSlots(4).heal();
    assertThat(paid).isNotDone();
    simulation.runSlots(8);

    assertThat(tooMuch).isCompletedExceptionally();
    assertThat(state(simulation).outputs(null, 1_000))
        .filteredOn(output -> output.output().address().equals(Optional.of(owner)))
        .singleElement()
        .satisfies(output -> assertThat(paid).isCompletedWithValue(output.id().transactionId()));
  }

  @Test
  void aHolderBecomesASequencerOnARunningNetworkAndBranchesOnceItsKeyHasAged() {
    PrivateKey holder = World.key(1, "holder", 0);
    Amount stake = Amount.prox(300_000_000);
    Simulation simulation =
        new Scenario(1)
            .constants(Constants.defaults().toBuilder().horizonSlots(3).build())
            .sequencers(0.65)
            .accessNodes(1)
            .initialOutputs(List.of(Outputs.address(holder.address(), stake)))
            .start()
            .runSlots(3);
    Transaction origin =
        new TransactionBuilder(simulation.ledger(), holder.publicKey())
            .at(simulation.now())
            .consume(simulation.genesis().outputs().get(1))
            .produce(Outputs.chainOrigin(holder.address(), stake.minus(FEE)))
            .produce(Outputs.tagAlong(FIRST, holder.address(), FEE))
            .build()
            .sign(simulation.ledger(), holder);
    ChainId chain = ChainId.ofOrigin(origin.id().output(0));
    SequencerSettings settings =
        new SequencerSettings("newcomer", chain, holder, SequencerTerms.defaults());
    simulation.node(1).core().addStrategy(view -> new Sequencer(view, settings));
    List<Attachment> seen = Simulations.attachments(simulation.node(0));

    submit(simulation, origin, 1);
    simulation.runSlots(12);

    assertThat(simulation.node(0).holdsAsFinal(origin.id())).isTrue();
    assertThat(
            seen.stream()
                .map(Attachment::summary)
                .filter(each -> each.sequencerId().equals(chain) && each.id().isBranch()))
        .isNotEmpty()
        .allMatch(branch -> branch.id().slot() >= 4 + 2 * 3);
  }

  private static Wallet wallet(Simulation simulation, PrivateKey key, int position) {
    return new Wallet(simulation.ledger(), key, simulation.genesis().outputs().get(position));
  }

  private static BranchState state(Simulation simulation) {
    return simulation.node(0).history().state(simulation.node(0).latest().id()).orElseThrow();
  }
}
