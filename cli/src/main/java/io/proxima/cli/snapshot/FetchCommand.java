package io.proxima.cli.snapshot;

import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.snapshot.SnapshotFile;
import io.proxima.node.snapshot.Snapshots;
import io.proxima.node.transport.PeerAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code proxima snapshot fetch}. */
@Command(name = "fetch", description = "Download a snapshot from peers, and restore it if asked.")
final class FetchCommand implements Callable<Integer> {
  @Mixin Report report;
  @Mixin GenesisOption genesisFile;

  @Option(
      names = "--trust",
      required = true,
      paramLabel = "BRANCH",
      converter = BranchIdConverter.class,
      description = "A recent final branch, from a source that you trust.")
  TransactionId trustedId;

  @Option(
      names = "--peer",
      required = true,
      paramLabel = "[ID@]HOST[:PORT]",
      description = "A node's peering address. Repeat it to name others to try.")
  List<String> peers;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Restore into this data directory. Otherwise the file is only saved.")
  @Nullable Path dataDirectory;

  @Option(
      names = "--to",
      paramLabel = "FOLDER",
      description = "Where to save the file (default: DIR/snapshots, or else the current folder).")
  @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    List<PeerAddress> addresses = peers.stream().map(PeerAddress::parse).toList();
    Genesis genesis = genesisFile.read();
    Function<Path, SnapshotFile> fetch =
        otherwise ->
            report.during(
                "Fetching",
                progress ->
                    Snapshots.fetch(
                        Ledger.of(genesis),
                        addresses,
                        trustedId,
                        Objects.requireNonNullElse(folder, otherwise),
                        progress));
    if (dataDirectory == null) {
      report.print("The snapshot is fetched, and genuine.", fetch.apply(Path.of("")));
    } else {
      Restoration.run(
          genesis, dataDirectory, directory -> fetch.apply(directory.snapshots()), report);
    }
    return ExitCode.OK.status();
  }
}
