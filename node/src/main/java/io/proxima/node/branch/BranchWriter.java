package io.proxima.node.branch;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.state.Change;
import io.proxima.node.state.Tree;
import io.proxima.node.state.TreeEditor;
import io.proxima.node.state.TreeRef;
import io.proxima.node.store.Batch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.function.LongConsumer;

/** Writes branches, each in one atomic batch. Only one thread may use it. */
public final class BranchWriter {
  private static final int SAVED_SLOTS = 3;

  /** Recent payments that are on disk already, which their branch need not write again. */
  private final Set<TransactionId> saved = ConcurrentHashMap.newKeySet();

  private final BranchStore branches;
  private final Ancestry ancestry;
  private long nextNode;

  public BranchWriter(BranchStore branches) {
    this.branches = branches;
    this.ancestry = new Ancestry(branches);
    this.nextNode = branches.meta(Schema.NEXT_NODE).u64();
  }

  /** Notes a branch without hashing it, so that explorers can list it as a rival. */
  public void record(Branch branch) {
    if (branch.slot() > branches.oldestStateSlot()) {
      branches.store.write(
          new Batch().put(Schema.BRANCHES, branch.id().toArray(), branch.toArray()));
    }
  }

  /** Keeps submitted transactions across a restart. Any thread may call this one. */
  public void save(List<ValidTransaction> transactions) {
    Batch batch = new Batch();
    transactions.forEach(valid -> StoredTransaction.put(batch, valid));
    branches.store.write(batch);
    transactions.forEach(valid -> saved.add(valid.id()));
  }

  /**
   * Hashes and writes the state of a branch.
   *
   * @param cone all that the branch adds to its predecessor, itself included
   * @return the outputs that are new in the state; empty if the predecessor's is pruned
   */
  public Optional<List<IdentifiedOutput>> commit(Branch branch, List<ValidTransaction> cone) {
    TransactionId predecessor = requireNonNull(branch.predecessorId());
    if (branches.state(predecessor).isEmpty()) {
      return Optional.empty();
    }
    Commit before = branches.commit(predecessor).orElseThrow();
    StateDiff diff = new StateDiff(cone);
    Batch batch = new Batch();
    ByteWriter replaced = new ByteWriter();

    long firstNode = nextNode;
    TreeRef outputs = edit(branches.outputs(before), diff.outputs, batch, replaced);
    TreeRef chains = edit(branches.chains(before), diff.chains(), batch, replaced);
    long firstAddedNode = nextNode;
    Tree noIds = new Tree(branches.addedNodes, TransactionId.LENGTH, TreeRef.EMPTY);
    TreeRef added = edit(noIds, diff.added, batch, replaced);

    StateRoot root =
        new StateRoot(outputs.hash(), chains.hash(), added.hash(), before.root().hash());
    Commit commit = new Commit(root, outputs, chains, added, firstNode, firstAddedNode, nextNode);
    byte[] id = branch.id().toArray();
    for (ValidTransaction valid : cone) {
      if (!saved.remove(valid.id())) {
        StoredTransaction.put(batch, valid);
      }
    }
    saved.removeIf(other -> other.slot() + SAVED_SLOTS < branch.slot());
    batch
        .put(Schema.BRANCHES, id, branch.toArray())
        .put(Schema.COMMITS, id, commit.toArray())
        .put(Schema.REPLACED, id, replaced.toArray())
        .put(Schema.META, Schema.NEXT_NODE, Schema.number(nextNode));
    branches.store.write(batch);
    branches.keepInMemory(cone);
    return Optional.of(diff.created);
  }

  /**
   * Makes a head and an anchor durable, with all that was written before, and then visible.
   *
   * @param anchorCone the cone of the anchor's proof, so that peers can check it after a restart
   */
  public void checkpoint(Head head, Anchor anchor, List<ValidTransaction> anchorCone) {
    Head previous = branches.head();
    Branch fork = ancestry.fork(previous.latest(), head.latest()).orElseThrow();
    Batch batch = new Batch();
    for (Branch reverted : ancestry.between(fork, previous.latest())) {
      batch.delete(Schema.LINEAGE, Schema.slotKey(reverted.slot()));
      batch.put(Schema.REVERTED, reverted.id().toArray(), Schema.NO_VALUE);
    }
    for (Branch applied : ancestry.between(fork, head.latest())) {
      batch.put(Schema.LINEAGE, Schema.slotKey(applied.slot()), applied.id().toArray());
    }
    anchorCone.forEach(valid -> StoredTransaction.put(batch, valid));
    putHead(batch, head, anchor);

    boolean leavesFinal = fork.slot() < previous.finalAt(Theta.DEFAULT).slot();
    Lock lock = leavesFinal ? branches.finalLineage.writeLock() : branches.finalLineage.readLock();
    lock.lock();
    try {
      branches.store.writeDurably(batch);
      branches.publish(head);
    } finally {
      lock.unlock();
    }
  }

  static void putHead(Batch batch, Head head, Anchor anchor) {
    ByteWriter storedHead =
        new ByteWriter().bytes(head.latest().id().toArray()).bytes(head.finality().toArray());
    ByteWriter storedAnchor = new ByteWriter().bytes(anchor.baseline().id().toArray());
    anchor.proof().ifPresent(proof -> storedAnchor.bytes(proof.toArray()));
    batch.put(Schema.META, Schema.HEAD, storedHead.toArray());
    batch.put(Schema.META, Schema.ANCHOR, storedAnchor.toArray());
  }

  private TreeRef edit(Tree tree, List<Change> changes, Batch batch, ByteWriter replaced) {
    LongConsumer onReplaced =
        location -> {
          replaced.u64(location);
          tree.nodes().retire(location);
        };
    return TreeEditor.apply(tree, changes, batch, () -> nextNode++, onReplaced).root();
  }
}
