package io.proxima.node.simulation;

import static io.proxima.node.simulation.Simulations.FEE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.branch.Ancestry;
import io.proxima.node.branch.Branch;
import io.proxima.node.sequencer.Sequencer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreezingTest {
  private static final int EPOCH = 12;
  private static final int PERIOD = 12 * EPOCH;

  /** The default proportions, with an epoch short enough to simulate whole periods. */
  private static final Constants BRISK =
      Constants.defaults().toBuilder().epochSlots(EPOCH).safeWindowSlots(2).build();

  private static final PrivateKey OWNER = World.key(1, "owner", 0);

  @Test
  @Tag("slow")
  void tenThousandDelegatorsKeepCoverageAboveNinetyPercentAndMoveOnceAPeriod() {
    List<Output> delegations =
        IntStream.range(0, 10_000)
            .mapToObj(i -> delegation(i % 3, Amount.prox(80_000), 12, 900))
            .toList();
    Simulation simulation =
        new Scenario(1)
            .constants(BRISK)
            .sequencers(0.08, 0.07, 0.05)
            .initialOutputs(delegations)
            .start()
            .runSlots(2 * EPOCH);
    SimulatedNode node = simulation.node(0);
    Branch before = node.latest();

    simulation.runSlots(2 * PERIOD);

    List<Branch> lineage = new Ancestry(node.history()).between(before, node.latest());
    assertThat(lineage)
        .hasSize(2 * PERIOD)
        .allMatch(branch -> branch.coverageDelta().isGreaterThan(branch.supply().times(9, 10)));
    long moves =
        lineage.stream()
            .flatMap(branch -> node.history().addedBy(branch.id()).get().ids(null, 10_000).stream())
            .flatMap(id -> node.history().transaction(id).get().consumed().stream())
            .filter(output -> output.delegation().isPresent())
            .count();
    assertThat(moves / 2.0 / 10_000).isBetween(0.95, 1.1);
  }

  @EverySeed
  void compulsoryFreezingRestoresFinalityWithFortyPercentIdle(long seed) {
    List<Output> idle =
        Collections.nCopies(400, Outputs.address(OWNER.address(), Amount.prox(1_000_000)));
    Simulation simulation =
        new Scenario(seed)
            .constants(BRISK.toBuilder().idleSlots(8).build())
            .sequencers(0.3, 0.2, 0.1)
            .terms(SequencerTerms.defaults().withFreezesIdle(true))
            .initialOutputs(idle)
            .start();
    Transaction payment = Simulations.pay(simulation, simulation.takeWallet(), 0);

    assertThat(simulation.runSlots(8).node(0).holdsAsFinal(payment.id())).isFalse();
    assertThat(simulation.runSlots(14).node(0).holdsAsFinal(payment.id())).isTrue();
  }

  @Test
  void aDelegationIsFrozenAgainAfterItsWindowButNotIfItAsksTooMuch() {
    Simulation simulation =
        withDelegations(
            delegation(0, Amount.prox(1_000), 1, 900), delegation(0, Amount.prox(1_000), 1, 990));
    IdentifiedOutput first = tip(simulation.runSlots(3), 2);

    IdentifiedOutput later = tip(simulation.runSlots(EPOCH + 4), 2);

    assertThat(lock(later).frozenUntil()).isGreaterThan(lock(first).frozenUntil());
    assertThat(later.amount()).isGreaterThan(first.amount());
    assertThat(lock(tip(simulation, 3)).state()).isEqualTo(DelegationLock.State.ARMED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReleaseRequestIsHonouredWithinTwoSlots(boolean byTagAlong) {
    Simulation simulation = withDelegations(delegation(0, Amount.prox(1_000), 12, 900)).runSlots(3);
    OutputId frozen = tip(simulation, 2).id();
    Hash ledgerId = simulation.ledger().id();
    Sequencer sequencer = simulation.node(0).sequencer();
    ReleaseRequest request = ReleaseRequest.sign(ledgerId, OWNER, frozen);
    assertThatThrownBy(
            () ->
                sequencer.requestRelease(
                    ReleaseRequest.sign(ledgerId, simulation.controller(1), frozen)))
        .hasMessageContaining("not signed by the owner");

    if (byTagAlong) {
      Wallet courier = simulation.takeWallet();
      Address sender = courier.key().address();
      Transaction carrying =
          new TransactionBuilder(simulation.ledger(), courier.key().publicKey())
              .at(simulation.now())
              .consume(courier.output())
              .produce(Outputs.address(sender, courier.output().amount().minus(FEE)))
              .produce(Output.of(FEE, new TagAlongLock(Genesis.chainId(0), sender), request))
              .build()
              .sign(simulation.ledger(), courier.key());
      Simulations.submit(simulation, carrying, 1);
    } else {
      sequencer.requestRelease(request);
    }

    assertThat(lock(tip(simulation.runSlots(2), 2)).state())
        .isEqualTo(DelegationLock.State.RELEASED);
  }

  private static Simulation withDelegations(Output... delegations) {
    return new Scenario(1)
        .constants(BRISK)
        .sequencers(0.5, 0.45)
        .initialOutputs(List.of(delegations))
        .start();
  }

  private static Output delegation(int target, Amount amount, int epochs, int share) {
    return Outputs.delegation(OWNER.address(), Genesis.chainId(target), amount, epochs, share);
  }

  private static IdentifiedOutput tip(Simulation simulation, int position) {
    SimulatedNode node = simulation.node(0);
    return node.history().state(node.latest().id()).get().chainTip(Genesis.chainId(position)).get();
  }

  private static DelegationLock lock(IdentifiedOutput output) {
    return output.output().delegation().orElseThrow();
  }
}
