package io.proxima.explorer;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.Coverage;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.crypto.Vrf;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.branch.Branch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The next branch in the making. Its transactions conserve tokens, but nobody signs or checks them.
 */
final class Draft {
  static final Amount BONUS = Amount.of(7);

  private final Block parent;
  private final long slot;
  private final NavigableMap<OutputId, Output> unspent;
  private final List<ValidTransaction> cone = new ArrayList<>();
  private Amount coverageDelta;
  private int variant;
  private boolean collectsFees = true;

  Draft(Block parent, long slot) {
    this.parent = parent;
    this.slot = slot;
    this.unspent = new TreeMap<>(parent.unspent());
    this.coverageDelta = parent.branch().supply();
  }

  long slot() {
    return slot;
  }

  /** Tells a rival from a branch that is otherwise the same. */
  Draft variant(int number) {
    variant = number;
    return this;
  }

  Draft coveringPercent(int percent) {
    coverageDelta = Amount.of(parent.branch().supply().units() / 100 * percent);
    return this;
  }

  Draft leavingFees() {
    collectsFees = false;
    return this;
  }

  List<IdentifiedOutput> find(Predicate<Output> wanted) {
    return unspent.entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(entry -> new IdentifiedOutput(entry.getKey(), entry.getValue()))
        .toList();
  }

  IdentifiedOutput largestCoin(PublicKey owner) {
    Optional<Address> address = Optional.of(owner.address());
    return find(output -> output.isPlain() && output.address().equals(address)).stream()
        .max(Comparator.comparing(IdentifiedOutput::amount))
        .orElseThrow();
  }

  ValidTransaction pay(PublicKey from, PublicKey to, long prox) {
    return create(from, Outputs.address(to.address(), Amount.prox(prox)));
  }

  /** Pays for outputs from the sender's largest coin, with change and a tag-along after them. */
  ValidTransaction create(PublicKey sender, Output... outputs) {
    return create(sender, largestCoin(sender), List.of(outputs));
  }

  ValidTransaction create(PublicKey sender, IdentifiedOutput coin, List<Output> outputs) {
    Amount change = coin.amount().minus(Block.FEE).minus(sum(outputs));
    List<Output> all = new ArrayList<>(outputs);
    all.add(Outputs.address(sender.address(), change));
    all.add(Outputs.tagAlong(Block.SEQUENCER, sender.address(), Block.FEE));
    return spend(sender, List.of(coin), all);
  }

  ValidTransaction spend(PublicKey sender, List<IdentifiedOutput> inputs, List<Output> outputs) {
    Timestamp earliest = Timestamp.of(slot - 1, 0);
    for (IdentifiedOutput input : inputs) {
      earliest = earliest.max(input.id().timestamp());
    }
    return add(builder(sender).at(earliest.plusTicks(1)), inputs, outputs);
  }

  /** Moves a chain on under another lock, and settles the difference with the sender's coin. */
  IdentifiedOutput step(PublicKey sender, IdentifiedOutput tip, Lock lock, long moreUnits) {
    IdentifiedOutput coin = largestCoin(sender);
    ChainId chain = tip.chainId().orElseGet(() -> ChainId.ofOrigin(tip.id()));
    Amount amount = Amount.of(tip.amount().units() + moreUnits);
    List<Output> outputs =
        List.of(
            Output.of(amount, lock, ChainConstraint.successor(chain, Amount.ZERO)),
            coin.output().withAmount(Amount.of(coin.amount().units() - moreUnits)));
    return spend(sender, List.of(tip, coin), outputs).transaction().output(0);
  }

  /** Includes a transaction that was made in another draft. */
  Draft include(ValidTransaction valid) {
    valid.transaction().inputs().forEach(input -> requireNonNull(unspent.remove(input)));
    valid.transaction().identifiedOutputs().forEach(made -> unspent.put(made.id(), made.output()));
    cone.add(valid);
    return this;
  }

  /** Adds milestones that collect the fees, and the branch. */
  Block seal() {
    IdentifiedOutput tip = find(output -> output.sequencer().isPresent()).get(0);
    List<IdentifiedOutput> fees = find(output -> collectsFees && output.tagAlong().isPresent());
    int milestones = (fees.size() + 999) / 1000;
    for (int i = 0; i < milestones; i++) {
      List<IdentifiedOutput> inputs = new ArrayList<>(List.of(tip));
      inputs.addAll(fees.subList(i * 1000, Math.min(fees.size(), (i + 1) * 1000)));
      Amount amount = sum(inputs.stream().map(IdentifiedOutput::output).toList());
      Timestamp time = Timestamp.of(slot, 0).plusTicks(i - milestones);
      List<Output> outputs = List.of(Outputs.successor(tip, amount, Amount.ZERO));
      tip =
          add(builder(Block.OPERATOR).sequencer().at(time), inputs, outputs)
              .transaction()
              .output(0);
    }
    Branch before = parent.branch();
    Output stem = nextStem(before);
    ValidTransaction made =
        add(
            builder(Block.OPERATOR).sequencer().at(Timestamp.of(slot, 0)),
            List.of(tip, before.stem()),
            List.of(Outputs.successor(tip, tip.amount().plus(BONUS), BONUS), stem));
    cone.sort(Comparator.comparing(ValidTransaction::id));
    Branch branch =
        Branch.of(
            made.id(),
            before.id(),
            Block.SEQUENCER,
            stem,
            BONUS,
            cone.size(),
            cone.get(0).id().slot());
    return new Block(parent.genesis(), parent.ledger(), parent, branch, cone, unspent);
  }

  private Output nextStem(Branch before) {
    StemLock lock =
        new StemLock(
            coverageDelta,
            Coverage.ofBranch(coverageDelta, before.coverage(), slot - before.slot()),
            before.supply().plus(BONUS),
            Hash.of(new ByteWriter().bytes(new byte[28]).u32(variant).toArray()),
            Bytes.wrap(new byte[Vrf.OUTPUT_LENGTH]));
    return Output.of(Amount.ZERO, lock);
  }

  private TransactionBuilder builder(PublicKey sender) {
    return new TransactionBuilder(parent.ledger(), sender);
  }

  private ValidTransaction add(
      TransactionBuilder builder, List<IdentifiedOutput> inputs, List<Output> outputs) {
    inputs.forEach(builder::consume);
    outputs.forEach(builder::produce);
    ValidTransaction valid =
        ValidTransaction.trusted(builder.build().withBlankSignature(), builder.consumed());
    include(valid);
    return valid;
  }

  static Amount sum(List<Output> outputs) {
    return outputs.stream().map(Output::amount).reduce(Amount.ZERO, Amount::plus);
  }
}
