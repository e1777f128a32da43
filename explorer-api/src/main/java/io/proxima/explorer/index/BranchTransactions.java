package io.proxima.explorer.index;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.History;
import io.proxima.node.store.StoreException;
import java.util.List;

/** Reads the transactions of branches from the node, which keeps the only copy. */
public final class BranchTransactions {
  private static final int CACHED_IDS = 400_000;
  private static final int LEAST_WEIGHT = 1_000;

  private final History history;
  private final Cache<TransactionId, List<TransactionId>> ids =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHED_IDS)
          .<TransactionId, List<TransactionId>>weigher((id, all) -> all.size() + LEAST_WEIGHT)
          .build();

  BranchTransactions(History history) {
    this.history = history;
  }

  /** False for a rival that the node never followed, and up to the branch that it started from. */
  public boolean areKept(TransactionId branchId) {
    return branchId.slot() > history.first().slot() && history.addedBy(branchId).isPresent();
  }

  /** In ascending order, in which parents come first and the branch last. */
  public List<TransactionId> idsOf(TransactionId branchId) {
    return ids.get(
        branchId,
        id -> history.addedBy(id).orElseThrow(() -> lacks(id)).ids(null, Integer.MAX_VALUE));
  }

  public ValidTransaction get(TransactionId id) {
    return history.transaction(id).orElseThrow(() -> lacks(id));
  }

  /** Its bytes, with those of what it consumes: a measure of what showing it takes. */
  public static long sizeOf(ValidTransaction valid) {
    return valid.transaction().size() + valid.consumed().stream().mapToLong(Output::size).sum();
  }

  BranchChanges changesOf(TransactionId branchId) {
    BranchChanges changes = new BranchChanges(branchId, 1);
    for (TransactionId id : idsOf(branchId)) {
      changes.add(Movement.of(get(id)));
    }
    return changes;
  }

  static StoreException lacks(TransactionId id) {
    return new StoreException("the node's database lacks transaction " + id);
  }
}
