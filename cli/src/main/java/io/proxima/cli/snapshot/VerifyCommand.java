package io.proxima.cli.snapshot;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.snapshot.Snapshots;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proxima snapshot verify}. */
@Command(name = "verify", description = "Check every byte of a snapshot.")
final class VerifyCommand implements Runnable {
  @Mixin Report report;
  @Mixin GenesisOption genesis;

  @Parameters(paramLabel = "SNAPSHOT", description = "The snapshot file.")
  Path file;

  @Option(
      names = "--trust",
      paramLabel = "BRANCH",
      converter = BranchIdConverter.class,
      description = "The branch that must vouch for it. Without one, a forgery may pass.")
  @Nullable TransactionId trustedId;

  @Override
  public void run() {
    report.print(
        trustedId == null
            ? "The snapshot is undamaged. It is genuine only if you trust the branch that vouches for it."
            : "The snapshot is genuine.",
        report.during(
            "Checking",
            progress -> Snapshots.verify(Ledger.of(genesis.read()), file, trustedId, progress)));
  }
}
