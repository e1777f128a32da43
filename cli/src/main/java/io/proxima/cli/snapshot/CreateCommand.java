package io.proxima.cli.snapshot;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.file.TextFile;
import io.proxima.cli.node.DataDirectory;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.runtime.NodeDatabase;
import io.proxima.node.snapshot.SnapshotFile;
import io.proxima.node.snapshot.SnapshotSummary;
import io.proxima.node.snapshot.Snapshots;
import io.proxima.sdk.ClientSettings;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.model.CreateSnapshotRequest;
import io.proxima.sdk.model.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code proxima snapshot create}. */
@Command(name = "create", description = "Write a snapshot into a node's snapshots directory.")
final class CreateCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofHours(1);

  @Mixin Report report;

  @Option(
      names = "--data-dir",
      required = true,
      paramLabel = "DIR",
      description = "The node's data directory.")
  Path dataDirectory;

  @Option(
      names = "--node",
      paramLabel = "URL",
      description = "The node's API, if it is running. It is called with the admin token in DIR.")
  @Nullable String url;

  @Option(
      names = "--trust",
      paramLabel = "BRANCH",
      converter = BranchIdConverter.class,
      description = "The branch that is to vouch for the snapshot (default: the final one).")
  @Nullable TransactionId trustedId;

  @Override
  public Integer call() throws IOException {
    report.print("The snapshot is written.", url == null ? ofStoppedNode() : ofRunningNode(url));
    return ExitCode.OK.status();
  }

  private SnapshotFile ofStoppedNode() throws IOException {
    try (DataDirectory directory = take()) {
      if (Files.notExists(directory.database())) {
        throw CommandException.failed(dataDirectory + " has no database yet");
      }
      try (NodeDatabase database = NodeDatabase.open(directory.genesis(), directory.database())) {
        return report.during(
            "Writing",
            progress ->
                Snapshots.create(
                    Ledger.of(directory.genesis()),
                    database.history(),
                    trustedId,
                    directory.snapshots(),
                    progress));
      }
    }
  }

  private DataDirectory take() {
    try {
      return DataDirectory.openExisting(dataDirectory);
    } catch (CommandException e) {
      if (e.exitCode() != ExitCode.FAILED) {
        throw e;
      }
      throw new CommandException(
          e.exitCode(), e.getMessage() + "; if its node is running, add --node URL", e);
    }
  }

  private SnapshotFile ofRunningNode(String nodeUrl) {
    String token = TextFile.read(DataDirectory.adminTokenIn(dataDirectory));
    ProximaClient client =
        new ProximaClient(ClientSettings.of(nodeUrl).withAdminToken(token).withTimeout(PATIENCE));
    Snapshot made =
        client.createSnapshot(
            new CreateSnapshotRequest(trustedId == null ? null : trustedId.toString()));
    SnapshotSummary summary =
        new SnapshotSummary(
            TransactionId.fromHex(made.trustedBranchId()),
            TransactionId.fromHex(made.branchId()),
            Hash.fromHex(made.stateRoot()),
            made.outputCount());
    return new SnapshotFile(Path.of(made.path()), made.size(), summary);
  }
}
