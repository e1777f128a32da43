package io.proxima.node.snapshot;

import io.proxima.ledger.value.TransactionId;
import java.nio.file.Path;

/** A snapshot on disk. */
public record SnapshotFile(Path path, long bytes, SnapshotSummary summary) {
  /** Where a directory of snapshots keeps the one that a branch vouches for. */
  static Path pathIn(Path directory, TransactionId trustedId) {
    return directory.resolve(trustedId.slot() + "-" + trustedId + ".snapshot");
  }
}
