package io.proxima.cli.snapshot;

import io.proxima.cli.genesis.GenesisFile;
import io.proxima.ledger.genesis.Genesis;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Names the ledger that a snapshot must be of. */
final class GenesisOption {
  @Option(
      names = "--genesis",
      paramLabel = "FILE",
      defaultValue = "genesis.yaml",
      description = "The ledger's genesis (default: ${DEFAULT-VALUE}).")
  Path file;

  Genesis read() {
    return GenesisFile.read(file);
  }
}
