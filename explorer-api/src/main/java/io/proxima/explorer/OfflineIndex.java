package io.proxima.explorer;

import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.IndexCheck;
import io.proxima.explorer.index.IndexFiles;
import io.proxima.explorer.index.Indexer;
import io.proxima.explorer.index.Progress;
import io.proxima.ledger.Ledger;
import io.proxima.node.branch.History;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What can be done to the index of a node that is not running. */
public final class OfflineIndex {
  private OfflineIndex() {}

  /** Discards the index and builds it again. If this is cut short, the node finishes the job. */
  public static void rebuild(Ledger ledger, History history, Path directory, Progress progress) {
    try (KeyValueStore store = IndexFiles.openEmpty(directory)) {
      new Indexer(new Index(ledger.constants(), history, store), progress).catchUp();
      store.writeDurably(new Batch());
    }
  }

  /**
   * Compares every entry with what a rebuild would write, and changes none.
   *
   * @return the first fault; empty also for an index that is only behind, or not built yet
   */
  public static Optional<String> verify(
      Ledger ledger, History history, Path directory, Progress progress) {
    if (!Files.isDirectory(directory)) {
      return Optional.empty();
    }
    try (KeyValueStore store = IndexFiles.open(directory)) {
      return IndexCheck.firstFault(ledger.constants(), history, store, progress);
    }
  }
}
