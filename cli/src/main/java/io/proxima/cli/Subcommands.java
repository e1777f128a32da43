package io.proxima.cli;

import io.proxima.cli.db.DbCommand;
import io.proxima.cli.devnet.DevnetCommand;
import io.proxima.cli.export.ExportCommand;
import io.proxima.cli.genesis.GenesisCommand;
import io.proxima.cli.index.ReindexCommand;
import io.proxima.cli.key.KeyCommand;
import io.proxima.cli.mesh.MeshCommand;
import io.proxima.cli.node.NodeCommand;
import io.proxima.cli.script.ScriptCommand;
import io.proxima.cli.sdk.SdkCommand;
import io.proxima.cli.simulate.SimulateCommand;
import io.proxima.cli.snapshot.SnapshotCommand;
import io.proxima.cli.wallet.SequencerCommand;
import io.proxima.cli.wallet.WalletCommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;

/** The subcommands, in the order of the help. */
final class Subcommands {
  private Subcommands() {}

  /** Lambdas, unlike constructor references, leave the classes of unused commands unloaded. */
  private static Map<String, Supplier<Object>> all() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("devnet", () -> new DevnetCommand());
    commands.put("node", () -> new NodeCommand());
    commands.put("sequencer", () -> new SequencerCommand());
    commands.put("genesis", () -> new GenesisCommand());
    commands.put("reindex", () -> new ReindexCommand());
    commands.put("snapshot", () -> new SnapshotCommand());
    commands.put("key", () -> new KeyCommand());
    commands.put("wallet", () -> new WalletCommand());
    commands.put("script", () -> new ScriptCommand());
    commands.put("sdk", () -> new SdkCommand());
    commands.put("db", () -> new DbCommand());
    commands.put("simulate", () -> new SimulateCommand());
    findBenchmarks().ifPresent(benchmarks -> commands.put("bench", () -> benchmarks));
    commands.put("export", () -> new ExportCommand());
    commands.put("mesh", () -> new MeshCommand());
    commands.put("completion", () -> new CompletionCommand());
    return commands;
  }

  /**
   * They build on this module, and the launcher of a checkout adds them when they are asked for.
   */
  private static Optional<Class<?>> findBenchmarks() {
    return Optional.ofNullable(
        Class.forName(Subcommands.class.getModule(), "io.proxima.bench.BenchCommand"));
  }

  /** Adds the subcommand that the arguments name, or all of them for help and completion. */
  static void addTo(CommandLine root, List<String> arguments) {
    Map<String, Supplier<Object>> commands = all();
    String named = arguments.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
    if (commands.containsKey(named) && !named.equals("completion")) {
      commands.keySet().retainAll(Set.of(named));
    }
    commands.forEach((name, command) -> root.addSubcommand(name, command.get()));
  }
}
