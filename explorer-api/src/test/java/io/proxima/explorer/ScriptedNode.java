package io.proxima.explorer;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.LocalSequencer;
import io.proxima.node.Milestone;
import io.proxima.node.Node;
import io.proxima.node.NodeListener;
import io.proxima.node.NodeStatus;
import io.proxima.node.PendingTransactions;
import io.proxima.node.Submission;
import io.proxima.node.branch.Ancestry;
import io.proxima.node.branch.Anchor;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.branch.Finality;
import io.proxima.node.branch.FirstBranch;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Pruner;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.MemoryStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;

/** A node's real history, on a lineage and with pending transactions that the test dictates. */
final class ScriptedNode implements Node {
  final Semaphore pendingAsked = new Semaphore(0);

  /** The latest branch, while it is not yet the head on disk. */
  volatile Branch chosen;

  private final Ledger ledger;
  private final BranchStore history;
  private final BranchWriter writer;
  private final List<NodeListener> listeners = new CopyOnWriteArrayList<>();
  private final Map<TransactionId, ValidTransaction> submitted = new ConcurrentSkipListMap<>();

  ScriptedNode(Block genesis) {
    this(genesis, new MemoryStore());
  }

  ScriptedNode(Block first, KeyValueStore store) {
    ledger = first.ledger();
    history = BranchStore.open(store, first.genesis(), 16 << 20);
    writer = new BranchWriter(history);
  }

  /** A node that has only the state of a branch, and the IDs that its ancestors added. */
  static ScriptedNode fromSnapshotOf(Block block) {
    MemoryStore store = new MemoryStore();
    FirstBranch first = new FirstBranch(store);
    first.addOutputs(block.outputs(output -> true));
    for (Block at : block.lineage()) {
      if (at.parent() != null && at.slot() + Block.HORIZON >= block.slot()) {
        first.addIds(at.cone().stream().map(ValidTransaction::id).toList());
        first.addBranch(at.branch(), first.root(Hash.ZERO));
      }
    }
    first.finish(block.ledger().id(), block.branch());
    return new ScriptedNode(block, store);
  }

  /** Makes a branch the latest. What was final stays so, as far as it is on the new lineage. */
  void follow(Block tip) {
    Head old = history.head();
    learn(tip);
    Branch fork = new Ancestry(history).fork(old.latest(), tip.branch()).orElseThrow();
    publish(tip, old.finality().revertTo(fork));
  }

  /** Makes a branch the latest, and one of its ancestors final at every theta. */
  void follow(Block tip, Block settled) {
    learn(tip);
    publish(tip, Finality.startingAt(settled.id()));
  }

  /** Extends the lineage, and lets the branch's coverage decide what becomes final. */
  void extend(Block tip) {
    learn(tip);
    publish(
        tip, history.head().finality().advance(tip.branch(), tip.slot(), new Ancestry(history)));
  }

  /** Notes a rival, as a node does for one that it never follows. */
  void glimpse(Block rival) {
    writer.record(rival.branch());
  }

  void pruneUpToFinal() {
    new Pruner(history, 0).prune();
  }

  void accept(ValidTransaction valid) {
    submitted.put(valid.id(), valid);
  }

  private void learn(Block block) {
    if (history.addedBy(block.id()).isEmpty()) {
      learn(block.parent());
      writer.commit(block.branch(), block.cone()).orElseThrow();
    }
  }

  private void publish(Block tip, Finality finality) {
    Head head = new Head(tip.branch(), finality);
    writer.checkpoint(head, new Anchor(history.first(), Optional.empty()), List.of());
    listeners.forEach(listener -> listener.onHead(head));
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public History history() {
    return history;
  }

  @Override
  public CompletableFuture<Optional<ValidTransaction>> transaction(TransactionId id) {
    return CompletableFuture.completedFuture(
        Optional.ofNullable(submitted.get(id)).or(() -> history.transaction(id)));
  }

  @Override
  public CompletableFuture<PendingTransactions> pendingFrom(Address sender) {
    Branch latest = chosen == null ? history.head().latest() : chosen;
    pendingAsked.release();
    List<ValidTransaction> pending =
        submitted.values().stream()
            .filter(valid -> valid.transaction().sender().equals(sender))
            .filter(valid -> history.includedBy(valid.id(), latest).isEmpty())
            .toList();
    return CompletableFuture.completedFuture(new PendingTransactions(latest, pending));
  }

  @Override
  public void addListener(NodeListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(NodeListener listener) {
    listeners.remove(listener);
  }

  @Override
  public TransactionValidator validator() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Timestamp now() {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<Submission>> submit(List<Transaction> transactions) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<Map<OutputId, Output>> outputs(List<OutputId> ids) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<ValidTransaction>> pending(TransactionId after, int limit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<Milestone>> recentMilestones(long fromSlot, int limit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public NodeStatus status() {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<LocalSequencer> sequencers() {
    throw new UnsupportedOperationException();
  }
}
