package io.proxima.cli.devnet;

import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.node.Foreground;
import io.proxima.cli.node.FullNode;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code proxima devnet}. */
@Command(
    name = "devnet",
    description = "Run a private ledger with sequencers and a faucet, until Ctrl-C.")
public final class DevnetCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DevnetOptions options;

  @Override
  public Integer call() throws IOException {
    try (Devnet devnet = Devnet.start(options)) {
      Foreground.run(devnet::close, devnet.stopped(), welcome(devnet), spec.commandLine());
    }
    return ExitCode.OK.status();
  }

  private List<String> welcome(Devnet devnet) {
    List<FullNode> nodes = devnet.nodes();
    List<String> lines = new ArrayList<>();
    lines.add("Devnet ready at " + devnet.uri());
    for (int i = 1; i < nodes.size(); i++) {
      lines.add("  Node " + i + "     " + nodes.get(i).uri());
    }
    if (options.peerPort != null) {
      lines.add("  Peering    " + nodes.get(0).network().orElseThrow().address());
    }
    lines.add("  Ledger     " + nodes.get(0).node().ledger().id());
    lines.add("  Data       " + options.dataDirectory);
    lines.add("Next, open that address in a browser, or get some PROX in another terminal:");
    String node = options.port == ServerSettings.DEFAULT_PORT ? "" : " --node " + devnet.uri();
    lines.add("  ./proxima key new wallet.pem --prefix prxd");
    lines.add("  ./proxima wallet faucet" + node);
    lines.add("Ctrl-C stops it.");
    return lines;
  }
}
