package io.proxima.explorer.index;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.MalformedException;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.StoreException;
import java.util.Optional;

/**
 * Checks an index by working out every batch again, and comparing where the indexer would write.
 */
public final class IndexCheck {
  private IndexCheck() {}

  /**
   * Changes nothing. An index that is only behind, or that the node would build again, is sound.
   *
   * @return the first difference from a rebuilt index, in words for the operator
   */
  public static Optional<String> firstFault(
      Constants constants, History history, KeyValueStore store, Progress progress) {
    Lineage lineage = new Lineage(store);
    try {
      if (lineage.newest().isEmpty() || !IndexFiles.canResume(store, history)) {
        return Optional.empty();
      }
      ComparingStore comparison = new ComparingStore(store);
      Index index = new Index(constants, history, comparison);
      Indexer indexer = new Indexer(index, progress);
      indexer.indexStartingState();
      Branch newest = index.branch(lineage.newest().orElseThrow().branchId());
      Branch tip = index.start();
      while (tip.slot() < newest.slot()) {
        Branch next = index.branch(lineage.after(tip.slot()).orElseThrow());
        if (!tip.id().equals(next.predecessorId())) {
          return Optional.of("the index lacks the predecessor of branch " + next.id());
        }
        indexer.apply(tip, next);
        tip = next;
      }
      comparison.requireNothingElse();
      return Optional.empty();
    } catch (StoreException fault) {
      return Optional.of(String.valueOf(fault.getMessage()));
    } catch (MalformedException fault) {
      return Optional.of("the index is damaged: " + fault.getMessage());
    }
  }
}
