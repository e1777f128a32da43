package io.proxima.node.snapshot;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Node;
import io.proxima.node.branch.History;
import io.proxima.node.transport.SnapshotSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Serves peers the snapshots in a directory, and any other that the node's states still allow,
 * straight from its database.
 */
public final class SnapshotServer implements SnapshotSource {
  private final Ledger ledger;
  private final History history;
  private final Path directory;

  public SnapshotServer(Node node, Path directory) {
    this(node.ledger(), node.history(), directory);
  }

  SnapshotServer(Ledger ledger, History history, Path directory) {
    this.ledger = ledger;
    this.history = history;
    this.directory = directory;
  }

  @Override
  public boolean write(TransactionId trustedId, OutputStream out) throws IOException {
    Path file = SnapshotFile.pathIn(directory, trustedId);
    if (Files.isRegularFile(file)) {
      Files.copy(file, out);
      return true;
    }
    Optional<SnapshotWriter> found = SnapshotWriter.open(ledger, history, trustedId);
    if (found.isPresent()) {
      try (SnapshotWriter writer = found.get()) {
        writer.write(out, Progress.NONE);
      }
    }
    return found.isPresent();
  }
}
