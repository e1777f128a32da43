package io.proxima.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.delegation.Delegations;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A transaction that a test can bend in any way before it is signed. */
public final class Draft {
  public final List<IdentifiedOutput> inputs = new ArrayList<>();
  public final List<Output> outputs = new ArrayList<>();
  public final List<TransactionId> endorsements = new ArrayList<>();

  private final Map<OutputId, Bytes> unlockData = new HashMap<>();
  private final TestLedger test;
  private final PrivateKey sender;
  private Timestamp timestamp;
  private boolean sequencer;

  Draft(TestLedger test, PrivateKey sender) {
    this.test = test;
    this.sender = sender;
    this.timestamp = test.now();
  }

  Draft copy(TransactionBody built) {
    for (int i = 0; i < built.inputs().size(); i++) {
      consume(test.output(built.inputs().get(i)), built.unlockData(i));
    }
    outputs.addAll(built.outputs());
    endorsements.addAll(built.endorsements());
    return at(built.timestamp()).sequencer(built.isSequencer());
  }

  public Draft at(Timestamp time) {
    timestamp = time;
    return this;
  }

  public Draft inSlot(long slot) {
    return at(Timestamp.of(slot, 100));
  }

  public Draft sequencer(boolean flag) {
    sequencer = flag;
    return this;
  }

  public Draft consume(IdentifiedOutput input) {
    return consume(input, Bytes.EMPTY);
  }

  public Draft consume(IdentifiedOutput input, Bytes unlock) {
    inputs.add(input);
    return unlock(inputs.size() - 1, unlock);
  }

  public Draft unlock(int input, Bytes unlock) {
    unlockData.put(inputs.get(input).id(), unlock);
    return this;
  }

  public Draft produce(Output output) {
    outputs.add(output);
    return this;
  }

  public Draft change(int index, UnaryOperator<Output> change) {
    outputs.set(index, change.apply(outputs.get(index)));
    return this;
  }

  public Draft edit(Consumer<Draft> edit) {
    edit.accept(this);
    return this;
  }

  /** Sends whatever is not yet paid out to the sender. */
  public Draft keepRest() {
    return produce(Outputs.address(sender.address(), Amount.ZERO)).balanceInto(outputs.size() - 1);
  }

  /** Sets one output's amount so that the transaction balances. */
  public Draft balanceInto(int index) {
    long rest =
        inputs.stream().mapToLong(input -> input.amount().units()).sum()
            - outputs.stream().mapToLong(o -> o.amount().units() - o.inflation().units()).sum();
    return change(index, output -> output.withAmount(Amount.of(output.amount().units() + rest)));
  }

  /** Makes the sequencer output record the frozen coverage that the other outputs imply. */
  public Draft recountFrozen() {
    List<Output> consumed = inputs.stream().map(IdentifiedOutput::output).toList();
    return frozenCoverage(
        Delegations.frozenCoverageAfter(inputs.get(0), consumed, outputs, timestamp.slot()));
  }

  public Draft frozenCoverage(FrozenCoverage coverage) {
    SequencerConstraint old = outputs.get(0).sequencer().orElseThrow();
    return change(
        0, output -> output.with(SequencerConstraint.POSITION, old.withFrozenCoverage(coverage)));
  }

  /** Declares another inflation on a chain output, and adds it to that output. */
  public Draft inflate(int index, Amount inflation) {
    Optional<ChainId> id = outputs.get(index).chain().orElseThrow().id();
    return change(index, output -> output.with(1, new ChainConstraint(id, inflation)))
        .balanceInto(index);
  }

  public UnsignedTransaction unsigned() {
    TransactionBuilder builder =
        new TransactionBuilder(test.ledger, sender.publicKey()).at(timestamp);
    inputs.forEach(
        input -> builder.consume(input, unlockData.getOrDefault(input.id(), Bytes.EMPTY)));
    endorsements.forEach(builder::endorse);
    outputs.forEach(builder::produce);
    return (sequencer ? builder.sequencer() : builder).build();
  }

  public Transaction signed() {
    return unsigned().sign(test.ledger, sender);
  }

  public Transaction submit() {
    return test.submit(signed());
  }

  /** Asserts that it is valid, without applying it. */
  public void isAccepted() {
    assertThat(test.validate(signed()).consumed()).hasSameSizeAs(inputs);
  }

  /** Asserts that a constraint refuses it with this message. */
  public void isRejected(String message) {
    isRejected(Rule.CONSTRAINT, message);
  }

  public void isRejected(Rule rule, String message) {
    assertThatThrownBy(() -> test.validate(signed()))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            InvalidTransactionException.class, e -> assertThat(e.rule()).isEqualTo(rule));
  }
}
