package io.proxima.explorer.index;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.store.Batch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings an index to the node's latest branch, with one atomic batch for each branch. */
public final class Indexer {
  // The stored bytes depend on this number. It must exceed the outputs of one transaction.
  private static final int OUTPUTS_PER_BATCH = 32_768;

  private final Index index;
  private final History history;
  private final Batches batches;
  private final Progress progress;

  public Indexer(Index index, Progress progress) {
    this.index = index;
    this.history = index.history();
    this.batches = new Batches(index);
    this.progress = progress;
  }

  /** Returns once there is nothing left to do. Only one thread may call it. */
  public void catchUp() {
    if (index.tip().isEmpty()) {
      indexStartingState();
    }
    while (true) {
      Branch tip = index.tip().orElseThrow().branch();
      Optional<Branch> next = history.lineageAfter(tip.slot());
      if (next.isPresent() && tip.id().equals(next.get().predecessorId())) {
        apply(tip, next.get());
      } else if (!index.isOnNodeLineage(tip)) {
        revert(tip);
      } else if (next.isEmpty()) {
        return;
      }
    }
  }

  /** Until its last batch the index counts as empty, so an interrupted start begins again. */
  void indexStartingState() {
    Branch start = index.start();
    long total = index.startingState().outputCount();
    long done = 0;
    long ordinal = 1;
    for (List<IdentifiedOutput> piece = pieceAfter(null); !piece.isEmpty(); ) {
      BranchChanges changes = new BranchChanges(start.id(), ordinal);
      piece.stream()
          .collect(
              Collectors.groupingBy(
                  output -> output.id().transactionId(), LinkedHashMap::new, Collectors.toList()))
          .forEach((id, outputs) -> changes.add(new Movement(id, List.of(), outputs)));
      index.store.write(batches.toApply(changes));
      ordinal = changes.nextOrdinal();
      done += piece.size();
      progress.report(Progress.Stage.OUTPUTS, done, total);
      piece = pieceAfter(piece.get(piece.size() - 1).id());
    }
    index.apply(Lineage.put(new Batch(), new Lineage.Link(start.id(), 0, 0)), start);
    report(start);
  }

  void apply(Branch tip, Branch branch) {
    Batch batch = batches.toApply(index.transactions().changesOf(branch.id()));
    Lineage.Link link = index.lineage().upTo(tip.slot()).orElseThrow().followedBy(branch);
    index.apply(Lineage.put(batch, link), branch);
    report(branch);
  }

  private void revert(Branch tip) {
    Branch predecessor = index.branch(requireNonNull(tip.predecessorId()));
    Batch batch = batches.toRevert(index.transactions().changesOf(tip.id()));
    index.revert(Lineage.delete(batch, tip.id()), predecessor);
    report(predecessor);
  }

  /** The next outputs of the starting state, not ending in the middle of a transaction. */
  private List<IdentifiedOutput> pieceAfter(@Nullable OutputId after) {
    List<IdentifiedOutput> piece =
        new ArrayList<>(index.startingState().outputs(after, OUTPUTS_PER_BATCH));
    if (piece.size() == OUTPUTS_PER_BATCH) {
      TransactionId last = piece.get(piece.size() - 1).id().transactionId();
      piece.removeIf(output -> output.id().transactionId().equals(last));
    }
    return piece;
  }

  private void report(Branch reached) {
    long first = index.start().slot();
    progress.report(
        Progress.Stage.BRANCHES, reached.slot() - first, history.head().latest().slot() - first);
  }
}
