package io.proxima.cli.snapshot;

import io.proxima.cli.node.DataDirectory;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.snapshot.SnapshotFile;
import io.proxima.node.snapshot.Snapshots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Starts a data directory off from a snapshot. */
final class Restoration {
  private Restoration() {}

  /** Refuses a directory with a database, and ties it to the ledger only once the file is good. */
  static void run(
      Genesis genesis, Path path, Function<DataDirectory, SnapshotFile> checked, Report report)
      throws IOException {
    try (DataDirectory directory = DataDirectory.open(path)) {
      Snapshots.requireEmpty(directory.database());
      Snapshots.requireEmpty(directory.index());
      if (directory.isDedicated()) {
        // Refuses another ledger's directory before the long work.
        directory.dedicateTo(genesis);
      }
      SnapshotFile file = checked.apply(directory);
      directory.dedicateTo(genesis);
      TransactionId trustedId = file.summary().trustedId();
      report.during(
          "Restoring",
          progress ->
              Snapshots.restore(genesis, file.path(), trustedId, directory.database(), progress));
      report.print(
          "The snapshot is restored into " + path + ". Start the node to sync the rest.", file);
    }
  }
}
