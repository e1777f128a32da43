package io.proxima.cli.db;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.index.IndexProgress;
import io.proxima.cli.node.DataDirectory;
import io.proxima.explorer.OfflineIndex;
import io.proxima.explorer.index.Progress;
import io.proxima.explorer.index.Progress.Stage;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.runtime.NodeDatabase;
import io.proxima.node.state.PrunedException;
import io.proxima.node.store.StoreException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code proxima db}. */
@Command(name = "db", description = "Look after a stopped node's databases.")
public final class DbCommand {
  private static final long WORTH_A_PROGRESS_BAR = 2_000;

  @Spec CommandSpec spec;

  @Command(
      name = "verify",
      description = "Check the branches, their transactions and roots, the state and the indexes.")
  void verify(
      @Option(
              names = "--data-dir",
              paramLabel = "DIR",
              required = true,
              description = "The node's data directory.")
          Path path)
      throws IOException {
    try (DataDirectory directory = DataDirectory.openExisting(path)) {
      if (!Files.isDirectory(directory.database())) {
        throw CommandException.failed(
            directory.database() + " is missing: there is nothing to verify");
      }
      try (NodeDatabase database = NodeDatabase.open(directory.genesis(), directory.database())) {
        verifyLedger(database.history(), directory);
        verifyIndex(database.history(), directory);
      }
    }
  }

  private void verifyLedger(History history, DataDirectory directory) {
    LedgerCheck check = new LedgerCheck(history);
    Branch latest = history.head().latest();
    long slots = latest.slot() - history.first().slot();
    long branches;
    long outputs;
    try (IndexProgress progress = new IndexProgress(spec.commandLine().getErr())) {
      Progress shown = ifLong(progress);
      branches = check.checkLineage(done -> shown.report(Stage.BRANCHES, done, slots));
      outputs = check.checkState((done, total) -> shown.report(Stage.OUTPUTS, done, total));
    } catch (StoreException
        | PrunedException
        | IllegalArgumentException
        | InvalidTransactionException
        | IndexOutOfBoundsException e) {
      throw new CommandException(
          ExitCode.FAILED,
          "the ledger in %s is damaged: %s; move the directory away, and sync again or restore a snapshot"
              .formatted(
                  directory.path(),
                  e instanceof PrunedException ? "a part of a tree is missing" : e.getMessage()),
          e);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf("The ledger is consistent: %s branches, %s unspent outputs.%n", branches, outputs);
    out.printf("  Latest      %s (slot %s)%n", latest.id(), latest.slot());
    out.printf("  State root  %s%n", history.stateRoot(latest.id()).orElseThrow().hash());
    out.printf("  Final       %s%n", history.head().finalAt(Theta.DEFAULT));
  }

  private static Progress ifLong(Progress progress) {
    return (stage, done, total) -> {
      if (total >= WORTH_A_PROGRESS_BAR) {
        progress.report(stage, done, total);
      }
    };
  }

  private void verifyIndex(History history, DataDirectory directory) {
    Optional<String> fault;
    try (IndexProgress progress = new IndexProgress(spec.commandLine().getErr())) {
      fault =
          OfflineIndex.verify(
              Ledger.of(directory.genesis()), history, directory.index(), ifLong(progress));
    }
    if (fault.isPresent()) {
      throw CommandException.failed(
          "the indexes are damaged: " + fault.get() + "; 'proxima reindex' rebuilds them");
    }
    spec.commandLine().getOut().println("The indexes agree with it.");
  }
}
