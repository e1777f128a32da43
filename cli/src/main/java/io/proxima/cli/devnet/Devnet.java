package io.proxima.cli.devnet;

import io.proxima.cli.node.DataDirectory;
import io.proxima.cli.node.FullNode;
import io.proxima.cli.node.NodeConfig;
import io.proxima.cli.node.Parts;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.transport.PeerAddress;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.node.transport.TransportSettings;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A running devnet. */
public final class Devnet implements AutoCloseable {
  private final Parts parts = new Parts();
  private final List<FullNode> nodes = new ArrayList<>();

  private Devnet() {}

  /** Starts one in this process, from the options of {@code proxima devnet}. */
  public static Devnet start(String... options) throws IOException {
    return start(CommandLine.populateCommand(new DevnetOptions(), options));
  }

  /** Returns once every node answers queries. */
  static Devnet start(DevnetOptions options) throws IOException {
    Devnet devnet = new Devnet();
    try {
      devnet.startNodes(options);
      return devnet;
    } catch (IOException | RuntimeException e) {
      devnet.close();
      throw e;
    }
  }

  public List<FullNode> nodes() {
    return List.copyOf(nodes);
  }

  /** The API of the first node. */
  public URI uri() {
    return nodes.get(0).uri();
  }

  CompletableFuture<?> stopped() {
    return CompletableFuture.anyOf(
        nodes.stream().map(FullNode::stopped).toArray(CompletableFuture<?>[]::new));
  }

  @Override
  public void close() {
    parts.close();
  }

  private void startNodes(DevnetOptions options) throws IOException {
    DevnetPlan newPlan = options.newPlan();
    DataDirectory root = parts.add(DataDirectory.open(options.dataDirectory));
    DevnetPlan plan = DevnetLedger.storedPlan(root).orElse(newPlan);
    options.requireAgreement(plan);
    DevnetLedger ledger = DevnetLedger.resumeOrFound(root, plan);
    int count = options.over(plan).nodes();
    for (int i = 0; i < count; i++) {
      DataDirectory directory =
          i == 0 ? root : parts.add(DataDirectory.open(root.path().resolve("node-" + i)));
      ServerSettings api =
          ServerSettings.on(ServerSettings.DEFAULT_HOST, options.port == 0 ? 0 : options.port + i)
              .withCorsOrigins(Set.of("*"));
      Optional<TransportSettings> peering =
          count > 1 || options.peerPort != null
              ? Optional.of(peering(directory, i == 0 ? options.peerPort : null))
              : Optional.empty();
      NodeConfig config =
          new NodeConfig(
              ledger.genesis(),
              api,
              peering,
              NodeSettings.DEFAULT_RETAINED_SLOTS,
              ledger.sequencersOf(i, count),
              ledger.faucetOf(i));
      nodes.add(parts.add(FullNode.start(directory, config)));
    }
    for (FullNode node : nodes) {
      CompletableFuture.anyOf(node.explorer().caughtUp(), node.stopped()).join();
    }
    if (options.demo) {
      parts.add(Demo.start(nodes.get(0), ledger.demoKeys(), ledger.genesis().sequencerIds()));
    }
  }

  /** Each node dials those that started before it. */
  private TransportSettings peering(DataDirectory directory, @Nullable Integer port) {
    List<PeerAddress> earlier =
        nodes.stream().flatMap(node -> node.network().stream()).map(PeerNetwork::address).toList();
    return TransportSettings.onLoopback(
        DataDirectory.nodeKeyIn(directory.path()), Objects.requireNonNullElse(port, 0), earlier);
  }
}
