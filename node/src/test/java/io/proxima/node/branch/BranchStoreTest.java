package io.proxima.node.branch;

import static io.proxima.node.fixture.Dag.tip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.proof.InvalidProofException;
import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.store.RocksStore;
import io.proxima.node.store.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BranchStoreTest {
  @TempDir Path directory;

  private final Dag dag = new Dag(Constants.defaults(), 60, 35);
  private final TransactionId genesis = dag.genesis.branchId();
  private final Transaction payment = dag.pay(dag.wallet(0), 0, Timestamp.of(0, 30));
  private final Transaction milestone =
      dag.milestone(dag.chain(0), Timestamp.of(0, 50), List.of(genesis), Dag.tagAlong(payment));
  private final TransactionId first = dag.branch(tip(milestone), genesis, 1).id();

  @Test
  void aReopenedDatabaseHasItsHeadStateAndTransactions() {
    TransactionId latest = extend(first, 3);
    try (RocksStore store = open()) {
      new ManualNode(dag.genesis, store, 100).at(5, 0).deliver(dag.all);
    }

    try (RocksStore store = open()) {
      BranchStore history = BranchStore.open(store, dag.genesis, 1 << 20);
      assertThat(history.head().latest().id()).isEqualTo(latest);
      assertThat(history.state(latest).get().root().hash()).isEqualTo(dag.oracle.stateRoot(latest));
      assertThat(history.includedBy(payment.id(), history.head().latest()).get().id())
          .isEqualTo(first);
      assertThat(history.transaction(payment.id()).get().consumed())
          .containsExactly(dag.wallet(0).output());
    }
  }

  @Test
  void proofsShowPresenceAbsenceAndInclusionAndNothingElse() {
    BranchStore history = new ManualNode(dag.genesis).at(2, 0).deliver(dag.all).history();
    BranchState state = history.state(first).get();
    Hash root = dag.oracle.stateRoot(first);
    OutputId unspent = dag.wallet(1).id();
    OutputId spent = dag.wallet(0).id();
    Proof proof = state.prove(unspent);

    assertThat(proof.output(root, unspent)).contains(dag.wallet(1).output());
    assertThat(state.prove(spent).output(root, spent)).isEmpty();
    assertThat(history.addedBy(first).get().prove(payment.id()).includes(root, payment.id()))
        .isTrue();
    assertThat(history.addedBy(first).get().prove(genesis).includes(root, genesis)).isFalse();

    Proof cut = new Proof(proof.root(), proof.nodes().subList(0, proof.nodes().size() - 1));
    assertThatThrownBy(() -> cut.output(root, unspent)).isInstanceOf(InvalidProofException.class);
    assertThatThrownBy(() -> proof.output(root, tip(payment).id()))
        .isInstanceOf(InvalidProofException.class);
    assertThatThrownBy(() -> proof.output(dag.oracle.stateRoot(genesis), unspent))
        .isInstanceOf(InvalidProofException.class);
  }

  @Test
  void pruningDropsOldStatesAndOrphansAndKeepsTheLineage() {
    TransactionId orphan = dag.branch(dag.chain(1), genesis, 1).id();
    dag.cooperate(orphan, 1);
    TransactionId latest = extend(first, 30);
    MemoryStore pruned = new MemoryStore();
    MemoryStore archive = new MemoryStore();

    BranchStore history =
        new ManualNode(dag.genesis, pruned, 2).at(32, 0).deliver(dag.all).history();
    BranchStore all =
        new ManualNode(dag.genesis, archive, Long.MAX_VALUE).at(32, 0).deliver(dag.all).history();

    assertThat(history.state(first)).isEmpty();
    assertThat(history.branch(orphan)).isEmpty();
    assertThat(history.addedBy(first).get().contains(payment.id())).isTrue();
    for (TransactionId kept : List.of(genesis, history.lineageAtOrBefore(28).get().id(), latest)) {
      assertThat(history.state(kept).get().outputs(null, 100))
          .isEqualTo(all.state(kept).get().outputs(null, 100));
    }
    assertThat(all.state(orphan)).isPresent();
    assertThat(stateNodes(pruned)).isLessThan(stateNodes(archive) / 3);
  }

  @Test
  void aDatabaseInUseOfAnotherLedgerOrOfALaterFormatIsRefused() throws IOException {
    try (RocksStore store = open()) {
      BranchStore.open(store, dag.genesis, 1 << 20);
      Genesis other = new Dag(Constants.defaults(), 50).genesis;

      assertThatThrownBy(this::open)
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("in use");
      assertThatThrownBy(() -> BranchStore.open(store, other, 1 << 20))
          .hasMessageContaining("not ledger " + other.id());
    }
    Files.writeString(directory.resolve("FORMAT"), "2\n");
    String manifest = Files.readString(directory.resolve("CURRENT"));

    assertThatThrownBy(this::open).hasMessageContaining("has format 2");
    assertThat(directory.resolve("CURRENT")).hasContent(manifest);
  }

  private RocksStore open() {
    return RocksStore.open(directory, Schema.VERSION, Schema.TABLES);
  }

  private TransactionId extend(TransactionId from, int slots) {
    return slots == 0 ? from : extend(dag.nextBranch(from, 0, 1).id(), slots - 1);
  }

  private static int stateNodes(KeyValueStore store) {
    List<byte[]> nodes = new ArrayList<>();
    store.scan(Schema.STATE_NODES, new byte[0], (key, node) -> nodes.add(node));
    return nodes.size();
  }
}
