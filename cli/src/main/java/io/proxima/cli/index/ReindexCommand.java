package io.proxima.cli.index;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.node.DataDirectory;
import io.proxima.explorer.OfflineIndex;
import io.proxima.ledger.Ledger;
import io.proxima.node.branch.History;
import io.proxima.node.runtime.NodeDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code proxima reindex}. */
@Command(
    name = "reindex",
    description = "Build a stopped node's indexes again from its ledger.",
    footer = {"", "If this is interrupted, the node finishes the work when it next starts."})
public final class ReindexCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      required = true,
      description = "The node's data directory.")
  Path path;

  @Override
  public Integer call() throws IOException {
    try (DataDirectory directory = DataDirectory.openExisting(path);
        NodeDatabase database = openLedger(directory)) {
      History history = database.history();
      try (IndexProgress progress = new IndexProgress(spec.commandLine().getErr())) {
        OfflineIndex.rebuild(Ledger.of(directory.genesis()), history, directory.index(), progress);
      }
      spec.commandLine()
          .getOut()
          .printf(
              "Indexed slots %s to %s.%n", history.first().slot(), history.head().latest().slot());
    }
    return 0;
  }

  /** Opening would found a new ledger, and the old index would be lost for nothing. */
  private static NodeDatabase openLedger(DataDirectory directory) {
    if (!Files.isDirectory(directory.database())) {
      throw CommandException.failed(
          directory.database() + " is missing: there is nothing to index");
    }
    return NodeDatabase.open(directory.genesis(), directory.database());
  }
}
