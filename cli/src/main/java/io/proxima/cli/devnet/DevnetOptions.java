package io.proxima.cli.devnet;

import io.proxima.cli.failure.CommandException;
import io.proxima.server.settings.ServerSettings;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code proxima devnet}. Those that are left out come from the stored devnet. */
final class DevnetOptions {
  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = "data/devnet",
      description = "Where the ledger is kept, and resumed from (default: ${DEFAULT-VALUE}).")
  Path dataDirectory;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description =
          "The API's port; node i serves on PORT + i, and 0 takes free ports (default: 8640).")
  int port = ServerSettings.DEFAULT_PORT;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "How many nodes, linked by real sockets (default: 1).")
  @Nullable Integer nodes;

  @Option(
      names = "--sequencers",
      paramLabel = "N",
      description = "How many sequencers (default: 4).")
  @Nullable Integer sequencers;

  @Option(
      names = "--tick-ms",
      paramLabel = "MS",
      description = "The length of a tick; a slot has 128 (default: 8).")
  @Nullable Integer tickMillis;

  @Option(
      names = "--freeze-idle-after",
      paramLabel = "SLOTS",
      description =
          "Have the sequencers freeze outputs that lie idle for so long (default: never).")
  @Nullable Integer freezeIdleAfter;

  @Option(names = "--demo", description = "Keep up a trickle of transfers, chains and delegations.")
  boolean demo;

  @Option(
      names = "--peer-port",
      paramLabel = "PORT",
      description = "Let other nodes on this machine join the first one at this port.")
  @Nullable Integer peerPort;

  /** The plan for a new devnet; it also checks every option. */
  DevnetPlan newPlan() {
    DevnetPlan plan = over(DevnetPlan.DEFAULT);
    DevnetPlan.requireWithin("--port", port, 0, 65_536 - plan.nodes());
    DevnetPlan.requireWithin("--peer-port", Objects.requireNonNullElse(peerPort, 0), 0, 65_535);
    return plan;
  }

  /** The number of nodes alone may change, since it is not in the genesis. */
  void requireAgreement(DevnetPlan stored) {
    requireSame("--sequencers", sequencers, stored.sequencers());
    requireSame("--tick-ms", tickMillis, stored.tickMillis());
    requireSame("--freeze-idle-after", freezeIdleAfter, stored.freezeIdleAfter());
  }

  DevnetPlan over(DevnetPlan base) {
    return new DevnetPlan(
        Objects.requireNonNullElse(nodes, base.nodes()),
        Objects.requireNonNullElse(sequencers, base.sequencers()),
        Objects.requireNonNullElse(tickMillis, base.tickMillis()),
        Objects.requireNonNullElse(freezeIdleAfter, base.freezeIdleAfter()));
  }

  private void requireSame(String option, @Nullable Integer given, int stored) {
    if (given != null && given != stored) {
      throw CommandException.badInput(
          "the devnet in %s was founded %s, not with %s: leave the option out, or choose another --data-dir"
              .formatted(
                  dataDirectory,
                  stored == 0 ? "without " + option : "with " + option + " " + stored,
                  given));
    }
  }
}
