package io.proxima.explorer;

import io.proxima.explorer.view.At;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A hand-made branch with what it added, and its state as a plain map: the tests' oracle. */
record Block(
    Genesis genesis,
    Ledger ledger,
    Block parent,
    Branch branch,
    List<ValidTransaction> cone,
    NavigableMap<OutputId, Output> unspent) {

  static final PublicKey OPERATOR = key(1);
  static final PublicKey ALICE = key(2);
  static final PublicKey BOB = key(3);
  static final PublicKey CAROL = key(4);
  static final ChainId SEQUENCER = Genesis.chainId(0);
  static final Amount FORTUNE = Amount.prox(1_000_000);
  static final Amount FEE = Amount.of(500);
  static final int HORIZON = Constants.defaults().horizonSlots();

  /** One sequencer, and a fortune each for Alice and Bob. */
  static final Block GENESIS = genesisWith(List.of());

  static PublicKey key(int number) {
    return PrivateKey.fromSeed(new ByteWriter().bytes(new byte[28]).u32(number).toArray())
        .publicKey();
  }

  static Block genesisWith(List<Output> more) {
    Constants constants = Constants.defaults();
    Amount rest = constants.initialSupply().minus(FORTUNE).minus(FORTUNE);
    for (Output output : more) {
      rest = rest.minus(output.amount());
    }
    GenesisBuilder builder =
        Genesis.builder(constants, Instant.parse("2026-01-01T00:00:00Z"))
            .sequencer("only", OPERATOR, rest, FEE)
            .pay(ALICE.address(), FORTUNE)
            .pay(BOB.address(), FORTUNE);
    more.forEach(builder::output);
    Genesis genesis = builder.build();
    NavigableMap<OutputId, Output> unspent = new TreeMap<>();
    genesis.outputs().forEach(output -> unspent.put(output.id(), output.output()));
    unspent.put(genesis.stem().id(), genesis.stem().output());
    Branch branch =
        Branch.of(genesis.branchId(), null, null, genesis.stem().output(), Amount.ZERO, 0, 0);
    return new Block(genesis, Ledger.of(genesis), null, branch, List.of(), unspent);
  }

  TransactionId id() {
    return branch.id();
  }

  long slot() {
    return branch.slot();
  }

  At at() {
    return At.branch(id());
  }

  Draft next() {
    return nextAt(slot() + 1);
  }

  Draft nextAt(long slot) {
    return new Draft(this, slot);
  }

  /** A successor in which nobody but the sequencer does anything. */
  Block idle() {
    return next().seal();
  }

  /** A successor in which Alice pays somebody. */
  Block paying(PublicKey to, long prox) {
    Draft draft = next();
    draft.pay(ALICE, to, prox);
    return draft.seal();
  }

  /** From the genesis to this one. */
  List<Block> lineage() {
    List<Block> blocks = new ArrayList<>();
    for (Block at = this; at != null; at = at.parent) {
      blocks.add(0, at);
    }
    return blocks;
  }

  List<IdentifiedOutput> outputs(Predicate<Output> wanted) {
    return unspent.entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(entry -> new IdentifiedOutput(entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public String toString() {
    return "branch " + id();
  }
}
