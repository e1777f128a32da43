package io.proxima.explorer.index;

import io.proxima.explorer.journal.Journal;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.RocksStore;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The database of an index on disk. */
public final class IndexFiles {
  private static final int FORMAT = 1;
  private static final Logger LOG = LoggerFactory.getLogger(IndexFiles.class);

  private IndexFiles() {}

  /** Opens or creates it. One from which the indexer cannot go on is emptied. */
  public static KeyValueStore openFor(History history, Path directory) {
    KeyValueStore store = open(directory);
    try {
      if (canResume(store, history)) {
        return store;
      }
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    store.close();
    LOG.info("The index in {} does not fit the ledger's database; building it again", directory);
    return openEmpty(directory);
  }

  /** Discards what is there, damaged or not, unless it is in use or of a later format. */
  public static KeyValueStore openEmpty(Path directory) {
    RocksStore.destroy(directory, FORMAT);
    return open(directory);
  }

  /** Opens or creates it, and leaves its content as it is. */
  public static KeyValueStore open(Path directory) {
    return RocksStore.open(directory, FORMAT, Index.TABLES);
  }

  /** False if it is half built, or names branches that a power cut or a restore took away. */
  static boolean canResume(KeyValueStore store, History history) {
    Lineage lineage = new Lineage(store);
    BranchTransactions transactions = new BranchTransactions(history);
    Optional<TransactionId> start = lineage.after(-1);
    if (start.isEmpty()) {
      return new Journal(store).isEmpty();
    }
    if (!start.get().equals(history.first().id())) {
      return false;
    }
    Optional<Branch> at = history.branch(lineage.newest().orElseThrow().branchId());
    while (at.isPresent() && !Index.isOnLineage(history, at.get())) {
      at =
          at.filter(orphan -> transactions.areKept(orphan.id()))
              .map(Branch::predecessorId)
              .flatMap(history::branch);
    }
    return at.isPresent();
  }
}
