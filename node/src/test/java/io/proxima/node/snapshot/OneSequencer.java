package io.proxima.node.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.BranchBuilder;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Anchor;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.branch.Finality;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Pruner;
import io.proxima.node.store.KeyValueStore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a lineage into a store by hand: one sequencer, and a payment in every branch. */
final class OneSequencer {
  static final int HORIZON = 4;
  private static final PrivateKey KEY = PrivateKey.fromSeed(new byte[32]);

  final Ledger ledger;
  final BranchStore history;
  private final BranchWriter writer;

  OneSequencer(Genesis genesis, KeyValueStore store) {
    ledger = Ledger.of(genesis);
    history = BranchStore.open(store, genesis, 1 << 20);
    writer = new BranchWriter(history);
  }

  static Genesis genesis(int coins) {
    Constants constants = Constants.defaults().toBuilder().horizonSlots(HORIZON).build();
    Amount rest = constants.initialSupply().minus(Amount.prox(coins));
    GenesisBuilder genesis =
        Genesis.builder(constants, Instant.EPOCH).sequencer("only", KEY, rest, Amount.ZERO);
    IntStream.range(0, coins).forEach(coin -> genesis.pay(KEY.address(), Amount.prox(1)));
    return genesis.build();
  }

  /** Adds a final branch in each slot, and returns the last one's ID. */
  TransactionId extend(long... slots) {
    Arrays.stream(slots).forEach(this::addBranch);
    return history.head().latest().id();
  }

  void prune() {
    new Pruner(history, 1).prune();
  }

  byte[] snapshot(TransactionId trustedId) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(new SnapshotServer(ledger, history, Path.of("none")).write(trustedId, out)).isTrue();
    return out.toByteArray();
  }

  private void addBranch(long slot) {
    Branch before = history.head().latest();
    BranchState state = history.state(before.id()).orElseThrow();
    IdentifiedOutput coin =
        state.outputs(null, 3).stream().filter(o -> o.output().isPlain()).findFirst().orElseThrow();
    Transaction payment =
        new TransactionBuilder(ledger, KEY.publicKey())
            .at(Timestamp.of(slot - 1, 64))
            .consume(coin)
            .produce(coin.output())
            .build()
            .sign(ledger, KEY);

    IdentifiedOutput tip = state.chainTip(Genesis.chainId(0)).orElseThrow();
    BranchBuilder builder = new BranchBuilder(ledger, KEY, tip, before.stem(), slot);
    Amount supply = before.supply().plus(builder.bonus());
    Transaction made = builder.build(tip.amount(), supply, supply, state.root().hash());
    Branch branch =
        Branch.of(
            made.id(),
            before.id(),
            Genesis.chainId(0),
            made.outputs().get(1),
            builder.bonus(),
            2,
            slot - 1);
    writer.commit(
        branch,
        List.of(
            ValidTransaction.trusted(payment, List.of(coin.output())),
            ValidTransaction.trusted(made, List.of(tip.output(), before.stemOutput()))));
    writer.checkpoint(
        new Head(branch, Finality.startingAt(branch.id())),
        new Anchor(branch, Optional.empty()),
        List.of());
  }
}
