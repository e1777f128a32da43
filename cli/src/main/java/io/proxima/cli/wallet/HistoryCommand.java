package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.NewTextFile;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.AddressHistoryEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "history", description = "List an address's transactions, newest first.")
final class HistoryCommand extends AddressQuery {
  private static final int SCREENFUL = 20;
  private static final int LARGEST_PAGE = 1000;

  private record Export(String file, int transactions) {}

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most to list. By default 20, or all with --csv.")
  private @Nullable Integer limit;

  @Option(
      names = "--at",
      paramLabel = "BRANCH",
      description = "latest (the default), final, a branch ID or a slot.")
  private @Nullable String at;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write them to a new file for a spreadsheet.")
  private @Nullable Path csv;

  @Override
  void run() throws IOException {
    int most = Objects.requireNonNullElse(limit, csv == null ? SCREENFUL : Integer.MAX_VALUE);
    if (most < 1) {
      throw CommandException.badInput("--limit must be at least 1");
    }
    if (csv != null) {
      NewTextFile.requireAbsent(csv);
    }
    List<AddressHistoryEntry> entries =
        node.client().stream(
                Calls.listAddressHistory(address()).at(at).limit(Math.min(most, LARGEST_PAGE)))
            .limit(most)
            .toList();
    if (csv != null) {
      NewTextFile.write(csv, HistoryCsv.of(entries));
      print(
          new Export(csv.toString(), entries.size()),
          "Wrote %d transactions to %s".formatted(entries.size(), csv));
      return;
    }
    Table table = new Table().row("TIME", "PROX", "TRANSACTION", "MEMO");
    for (AddressHistoryEntry entry : entries) {
      table.row(
          entry.time().truncatedTo(ChronoUnit.SECONDS),
          (entry.change().signum() > 0 ? "+" : "") + HistoryCsv.change(entry),
          entry.transactionId(),
          Objects.requireNonNullElse(entry.memo(), ""));
    }
    print(entries, table);
  }
}
