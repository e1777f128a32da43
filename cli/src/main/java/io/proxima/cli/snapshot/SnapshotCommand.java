package io.proxima.cli.snapshot;

import picocli.CommandLine.Command;

/** {@code proxima snapshot}. */
@Command(
    name = "snapshot",
    description = "Save a ledger state, and start a node from one.",
    subcommands = {
      CreateCommand.class,
      VerifyCommand.class,
      RestoreCommand.class,
      FetchCommand.class
    })
public final class SnapshotCommand {}
