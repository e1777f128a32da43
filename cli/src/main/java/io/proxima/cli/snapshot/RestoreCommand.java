package io.proxima.cli.snapshot;

import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.snapshot.Snapshots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proxima snapshot restore}. */
@Command(name = "restore", description = "Make a new node's database from a snapshot.")
final class RestoreCommand implements Callable<Integer> {
  @Mixin Report report;
  @Mixin GenesisOption genesisFile;

  @Parameters(paramLabel = "SNAPSHOT", description = "The snapshot file.")
  Path file;

  @Option(
      names = "--trust",
      required = true,
      paramLabel = "BRANCH",
      converter = BranchIdConverter.class,
      description = "The branch that must vouch for it.")
  TransactionId trustedId;

  @Option(
      names = "--data-dir",
      required = true,
      paramLabel = "DIR",
      description = "The node's data directory, which must have no database yet.")
  Path dataDirectory;

  @Override
  public Integer call() throws IOException {
    Genesis genesis = genesisFile.read();
    Restoration.run(
        genesis,
        dataDirectory,
        directory ->
            report.during(
                "Checking",
                progress -> Snapshots.verify(Ledger.of(genesis), file, trustedId, progress)),
        report);
    return ExitCode.OK.status();
  }
}
