package io.proxima.cli.export;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** {@code proxima export}. */
@Command(
    name = "export",
    description = "Keep a copy of the ledger in a database.",
    subcommands = PostgresCommand.class)
public final class ExportCommand {
  /** Taken here, since the usual error would repeat a misplaced URL with its password. */
  @Unmatched List<String> misplaced = new ArrayList<>();
}
