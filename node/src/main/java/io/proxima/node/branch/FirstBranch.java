package io.proxima.node.branch;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.state.Change;
import io.proxima.node.state.NodeTable;
import io.proxima.node.state.Tree;
import io.proxima.node.state.TreeEditor;
import io.proxima.node.state.TreeRef;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fills an empty store with the branch that a node starts from, the genesis or a snapshot's, piece
 * by piece in bounded memory. The store counts as empty until {@link #finish}.
 */
public final class FirstBranch {
  private static final int PIECE = 16_384;
  private static final long CACHE_BYTES = 4 << 20;

  private final KeyValueStore store;
  private final Tree noIds;
  private Tree outputs;
  private Tree chains;
  private Tree added;
  private long nextNode = 1;

  public FirstBranch(KeyValueStore store) {
    this.store = store;
    NodeTable stateNodes = new NodeTable(store, Schema.STATE_NODES, CACHE_BYTES);
    NodeTable addedNodes = new NodeTable(store, Schema.ADDED_NODES, CACHE_BYTES);
    outputs = new Tree(stateNodes, OutputId.LENGTH, TreeRef.EMPTY);
    chains = new Tree(stateNodes, ChainId.LENGTH, TreeRef.EMPTY);
    noIds = new Tree(addedNodes, TransactionId.LENGTH, TreeRef.EMPTY);
    added = noIds;
  }

  static void importGenesis(KeyValueStore store, Ledger ledger, Genesis genesis) {
    FirstBranch first = new FirstBranch(store);
    List<IdentifiedOutput> all = genesis.outputs();
    for (int from = 0; from < all.size(); from += PIECE) {
      List<IdentifiedOutput> piece = all.subList(from, Math.min(all.size(), from + PIECE));
      first.addOutputs(piece);
      first.addIds(piece.stream().map(output -> output.id().transactionId()).distinct().toList());
    }
    first.addOutputs(List.of(genesis.stem()));
    first.addIds(List.of(genesis.branchId()));
    Branch branch = Branch.ofGenesis(genesis);
    first.addBranch(branch, first.root(StateRoot.NONE));
    first.finish(ledger.id(), branch);
  }

  /** Adds unspent outputs to the first branch's state. */
  public void addOutputs(List<IdentifiedOutput> piece) {
    StateDiff diff = StateDiff.creating(piece);
    outputs = edit(outputs, diff.outputs);
    chains = edit(chains, diff.chains());
  }

  /** Adds distinct IDs to those of the next {@link #addBranch}. */
  public void addIds(List<TransactionId> piece) {
    added =
        edit(added, piece.stream().map(id -> Change.put(id.toArray(), Schema.NO_VALUE)).toList());
  }

  /** The root of the outputs so far, and of the IDs since the last {@link #addBranch}. */
  public StateRoot root(Hash predecessor) {
    return new StateRoot(
        outputs.root().hash(), chains.root().hash(), added.root().hash(), predecessor);
  }

  /** Adds an ancestor within the horizon or, after its outputs, the first branch itself. */
  public void addBranch(Branch branch, StateRoot root) {
    byte[] id = branch.id().toArray();
    Commit commit = new Commit(root, outputs.root(), chains.root(), added.root(), 0, 0, nextNode);
    store.write(
        new Batch()
            .put(Schema.BRANCHES, id, branch.toArray())
            .put(Schema.COMMITS, id, commit.toArray())
            .put(Schema.LINEAGE, Schema.slotKey(branch.slot()), id));
    added = noIds;
  }

  /** Keeps a snapshot's branch transaction, so that this node can make snapshots too. */
  public void addBranchTransaction(Transaction branch) {
    store.write(new Batch().put(Schema.INHERITED, branch.id().toArray(), branch.toArray()));
  }

  public void finish(Hash ledgerId, Branch first) {
    Batch batch =
        new Batch()
            .put(Schema.META, Schema.LEDGER_ID, ledgerId.toArray())
            .put(Schema.META, Schema.FIRST_BRANCH, first.id().toArray())
            .put(Schema.META, Schema.NEXT_NODE, Schema.number(nextNode))
            .put(Schema.META, Schema.OLDEST_STATE_SLOT, Schema.number(first.slot()));
    BranchWriter.putHead(
        batch,
        new Head(first, Finality.startingAt(first.id())),
        new Anchor(first, Optional.empty()));
    store.writeDurably(batch);
  }

  private Tree edit(Tree tree, List<Change> changes) {
    Batch batch = new Batch();
    List<Long> replaced = new ArrayList<>();
    Tree edited = TreeEditor.apply(tree, changes, batch, () -> nextNode++, replaced::add);
    replaced.forEach(node -> tree.nodes().delete(batch, node));
    store.write(batch);
    return edited;
  }
}
