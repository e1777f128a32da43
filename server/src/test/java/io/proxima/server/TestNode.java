package io.proxima.server;

import io.proxima.explorer.Explorer;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.node.Node;
import io.proxima.node.SequencerTerms;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.runtime.RunningNode;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.node.transport.SnapshotSource;
import io.proxima.node.transport.TransportSettings;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A real devnet node in this process, with its index and its API on a free port. */
public final class TestNode implements AutoCloseable {
  public static final String ADMIN_TOKEN = "admin-token-for-tests";

  /** An account that starts with more outputs than one transaction can take. */
  static final PrivateKey SCATTERED = key("scattered");

  static final int SCATTERED_OUTPUTS = 2500;

  private static TestNode shared;

  private final Path directory;
  private final RunningNode node;
  private final Explorer explorer;
  private final PeerNetwork network;
  private final ApiServer server;

  /** The genesis gets two sequencers, a faucet, and these outputs. */
  TestNode(int tickMillis, List<Output> outputs) throws IOException {
    directory = Files.createTempDirectory(Path.of("target"), "node");
    // Epochs are long, so that a delegation stays frozen on a slow machine too.
    Constants constants = Constants.devnet(tickMillis).toBuilder().epochSlots(500).build();
    GenesisBuilder genesis = Genesis.builder(constants, Instant.now());
    List<SequencerSettings> sequencers = new ArrayList<>();
    Amount capital = Amount.prox(475_000_000);
    SequencerTerms terms = SequencerTerms.defaults();
    for (String name : List.of("alpha", "beta")) {
      genesis.sequencer(name, key(name), capital, terms.minimumFee());
      sequencers.add(
          new SequencerSettings(name, Genesis.chainId(sequencers.size()), key(name), terms));
    }
    outputs.forEach(genesis::output);
    Amount given = outputs.stream().map(Output::amount).reduce(capital.plus(capital), Amount::plus);
    genesis.pay(key("faucet").address(), constants.initialSupply().minus(given));

    server = ApiServer.bind(settings());
    node =
        RunningNode.start(
            genesis.build(),
            new NodeSettings(directory.resolve("ledger"), NodeSettings.ARCHIVE, false, sequencers));
    explorer = Explorer.open(node, directory.resolve("index"));
    network =
        PeerNetwork.start(
            node.ledger(),
            TransportSettings.onLoopback(directory.resolve("node.key"), 0, List.of()),
            node.links(),
            SnapshotSource.NONE);
    server.start(
        new Backend(node, explorer, network, key("faucet"), directory.resolve("snapshots"), true));
    explorer.caughtUp().join();
  }

  /** The node that a module's tests share. It runs until they end. */
  public static synchronized TestNode shared() {
    if (shared == null) {
      try {
        shared =
            new TestNode(
                4,
                Collections.nCopies(
                    SCATTERED_OUTPUTS, Outputs.address(SCATTERED.address(), Amount.prox(1))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  public static PrivateKey key(String name) {
    return PrivateKey.fromSeed(Sha256.of(name.getBytes(StandardCharsets.UTF_8)).toArray());
  }

  public static ServerSettings settings() {
    return ServerSettings.on(ServerSettings.DEFAULT_HOST, 0).withAdminToken(ADMIN_TOKEN);
  }

  public URI uri() {
    return server.uri();
  }

  public Api api() {
    return new Api(uri());
  }

  public Node node() {
    return node;
  }

  /** Another server in front of the same node, without its faucet and peers. */
  ApiServer serve(ServerSettings settings) throws IOException {
    ApiServer other = ApiServer.bind(settings);
    other.start(new Backend(node, explorer, null, null, directory.resolve("snapshots"), true));
    return other;
  }

  @Override
  public void close() {
    server.close();
    network.close();
    explorer.close();
    node.close();
    // A node that died of its store logs nothing, and leaves the telling to its owner.
    node.stopped().join();
    org.assertj.core.util.Files.delete(directory.toFile());
  }
}
