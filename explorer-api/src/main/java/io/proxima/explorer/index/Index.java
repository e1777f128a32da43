package io.proxima.explorer.index;

import static java.util.Objects.requireNonNull;

import io.proxima.explorer.journal.Journal;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.Table;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables of an index, and the branch that they have reached. */
public final class Index {
  static final List<Table> TABLES =
      List.of(Journal.ROWS, Journal.PAGES, Spenders.TABLE, Lineage.TABLE);

  /** The newest indexed branch, and how many were reverted since the index was opened. */
  public record Tip(Branch branch, long reverts) {}

  final KeyValueStore store;
  private final Constants constants;
  private final History history;
  private final Journal journal;
  private final Spenders spenders;
  private final Lineage lineage;
  private final BranchTransactions transactions;
  private final BranchState startingState;
  private volatile @Nullable Tip tip;

  public Index(Constants constants, History history, KeyValueStore store) {
    this.store = store;
    this.constants = constants;
    this.history = history;
    journal = new Journal(store);
    spenders = new Spenders(store);
    lineage = new Lineage(store);
    transactions = new BranchTransactions(history);
    startingState = history.state(history.first().id()).orElseThrow();
    tip = lineage.newest().map(link -> new Tip(branch(link.branchId()), 0)).orElse(null);
  }

  /** Empty until the starting state is indexed. */
  public Optional<Tip> tip() {
    return Optional.ofNullable(tip);
  }

  /** Whether all that was read of the branches up to an earlier tip is sound. */
  public boolean hasNotRevertedSince(Tip earlier) {
    return requireNonNull(tip).reverts() == earlier.reverts();
  }

  public Constants constants() {
    return constants;
  }

  public History history() {
    return history;
  }

  public Journal journal() {
    return journal;
  }

  public Spenders spenders() {
    return spenders;
  }

  public Lineage lineage() {
    return lineage;
  }

  public BranchTransactions transactions() {
    return transactions;
  }

  /** The state of {@link #start}, which the node never prunes. */
  public BranchState startingState() {
    return startingState;
  }

  /** The oldest branch that the index answers at. */
  public Branch start() {
    return history.first();
  }

  /** An output of the starting state. No stored transaction holds those. */
  public Optional<Output> startingOutput(OutputId id) {
    return id.slot() > start().slot() ? Optional.empty() : startingState.output(id);
  }

  /** A branch that the index names. */
  public Branch branch(TransactionId id) {
    return history.branch(id).orElseThrow(() -> BranchTransactions.lacks(id));
  }

  public boolean isOnNodeLineage(Branch branch) {
    return isOnLineage(history, branch);
  }

  static boolean isOnLineage(History history, Branch branch) {
    return history.lineageAtOrBefore(branch.slot()).filter(branch::equals).isPresent();
  }

  /** Readers learn of a branch only once it is written. */
  void apply(Batch batch, Branch branch) {
    store.write(batch);
    Tip old = tip;
    tip = new Tip(branch, old == null ? 0 : old.reverts());
  }

  /** Readers let go of a branch before it is removed. */
  void revert(Batch batch, Branch predecessor) {
    tip = new Tip(predecessor, requireNonNull(tip).reverts() + 1);
    store.write(batch);
  }
}
