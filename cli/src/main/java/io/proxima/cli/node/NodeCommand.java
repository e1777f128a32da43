package io.proxima.cli.node;

import io.proxima.cli.failure.ExitCode;
import io.proxima.node.sequencer.SequencerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code proxima node}. */
@Command(name = "node", description = "Run a node from a configuration file, until Ctrl-C.")
public final class NodeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = {"-c", "--config"},
      paramLabel = "FILE",
      defaultValue = "node.yaml",
      description = "The configuration (default: ${DEFAULT-VALUE}); see docs/operations.md.")
  Path file;

  @Option(
      names = "--check",
      description = "Check the configuration and the files that it names, and exit.")
  boolean check;

  @Override
  public Integer call() throws IOException {
    ConfigFile read = ConfigFile.read(file);
    NodeConfig config = read.config();
    List<String> lines = new ArrayList<>();
    if (check) {
      lines.add("The configuration is valid.");
      lines.add("  API        " + config.api());
      config.peering().ifPresent(peering -> lines.add("  Peers      " + peering.peers()));
      describe(read, lines);
      lines.forEach(spec.commandLine().getOut()::println);
      return ExitCode.OK.status();
    }
    try (FullNode node = FullNode.start(DataDirectory.open(read.dataDirectory()), config)) {
      lines.add("Node started at " + node.uri());
      node.network().ifPresent(network -> lines.add("  Peering    " + network.address()));
      describe(read, lines);
      Foreground.run(node::close, node.stopped(), lines, spec.commandLine());
    }
    return ExitCode.OK.status();
  }

  private static void describe(ConfigFile read, List<String> lines) {
    lines.add("  Ledger     " + read.config().genesis().id());
    lines.add("  Data       " + read.dataDirectory());
    for (SequencerSettings sequencer : read.config().sequencers()) {
      lines.add(
          "  Sequencer  %s %s, fee %s PROX"
              .formatted(
                  sequencer.chainId(), sequencer.name(), sequencer.terms().minimumFee().toProx()));
    }
  }
}
