package io.proxima.cli.node;

import io.proxima.explorer.Explorer;
import io.proxima.node.Node;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.runtime.RunningNode;
import io.proxima.node.snapshot.SnapshotServer;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.node.transport.TransportSettings;
import io.proxima.server.ApiServer;
import io.proxima.server.Backend;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.rocksdb.NativeLibraryLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The ledger node, its index, its peers and its API, started and stopped in the right order. */
public final class FullNode implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FullNode.class);

  private final Parts parts;
  private final DataDirectory directory;
  private final ApiServer server;
  private final RunningNode node;
  private final Explorer explorer;
  private final Optional<PeerNetwork> network;

  /** Takes over the directory, and closes it with everything else, also if it fails to start. */
  public static FullNode start(DataDirectory directory, NodeConfig config) throws IOException {
    Parts parts = new Parts();
    try {
      return new FullNode(parts, parts.add(directory), config);
    } catch (IOException | RuntimeException e) {
      parts.close();
      throw e;
    }
  }

  private FullNode(Parts parts, DataDirectory directory, NodeConfig config) throws IOException {
    this.parts = parts;
    this.directory = directory;
    server = ApiServer.bind(config.api().withAdminToken(directory.adminToken()));
    try {
      directory.dedicateTo(config.genesis());
      loadRocksDb(directory);
      boolean expectsPeers = config.peering().filter(it -> !it.peers().isEmpty()).isPresent();
      NodeSettings settings =
          new NodeSettings(
              directory.database(), config.retainedSlots(), expectsPeers, config.sequencers());
      node = parts.add(RunningNode.start(config.genesis(), settings));
      explorer = parts.add(Explorer.open(node, directory.index()));
      network =
          config.peering().isEmpty()
              ? Optional.empty()
              : Optional.of(parts.add(connect(config.peering().get())));
    } finally {
      // Bound first, so that a busy port is found early, but also the first to stop.
      parts.add(server);
    }
    server.start(
        new Backend(
            node,
            explorer,
            network.orElse(null),
            config.faucetKey().orElse(null),
            directory.snapshots(),
            config.retainedSlots() == NodeSettings.ARCHIVE));
  }

  public URI uri() {
    return server.uri();
  }

  public Node node() {
    return node;
  }

  public Explorer explorer() {
    return explorer;
  }

  public Optional<PeerNetwork> network() {
    return network;
  }

  public DataDirectory directory() {
    return directory;
  }

  /** Completes on closing, and fails if the node or its index has died, say of a full disk. */
  public CompletableFuture<?> stopped() {
    return CompletableFuture.anyOf(node.stopped(), explorer.stopped());
  }

  @Override
  public void close() {
    parts.close();
  }

  private PeerNetwork connect(TransportSettings peering) throws IOException {
    return PeerNetwork.start(
        node.ledger(), peering, node.links(), new SnapshotServer(node, directory.snapshots()));
  }

  /**
   * Left to itself, RocksDB leaks a copy of its library in the temporary directory on each kill.
   */
  private static void loadRocksDb(DataDirectory directory) {
    try {
      NativeLibraryLoader.getInstance().loadLibrary(directory.path().toAbsolutePath().toString());
    } catch (IOException | UnsatisfiedLinkError e) {
      LOG.debug(
          "RocksDB cannot run from {}, and will use the temporary directory", directory.path(), e);
    }
  }
}
