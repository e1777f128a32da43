package io.proxima.bench.run;

import io.proxima.cli.genesis.GenesisFile;
import io.proxima.cli.key.KeyFile;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.node.SequencerTerms;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Node processes on loopback with four sequencers; by default, usual constants and 2 GiB heaps. */
public final class Testnet {
  public static final int SEQUENCERS = 4;
  public static final Amount FEE = SequencerTerms.defaults().minimumFee();

  /** What is left for the benchmark's own outputs. */
  public static final Amount FUNDS = Constants.defaults().initialSupply().times(5, 100);

  private final Workspace workspace;
  private final String javaOptions;
  private final Genesis genesis;
  private final List<Integer> peerPorts = new ArrayList<>();

  /** The outputs must add up to {@link #FUNDS}, and follow the sequencers' in the genesis. */
  public Testnet(Workspace workspace, List<Output> outputs) {
    this(workspace, outputs, Constants.defaults(), "-Xmx2g");
  }

  public Testnet(
      Workspace workspace, List<Output> outputs, Constants constants, String javaOptions) {
    this.workspace = workspace;
    this.javaOptions = javaOptions;
    GenesisBuilder builder =
        Genesis.builder(constants, Instant.ofEpochSecond(Instant.now().getEpochSecond()));
    for (int i = 0; i < SEQUENCERS; i++) {
      PrivateKey key = key("sequencer", i);
      builder.sequencer(
          "s" + i, key, constants.initialSupply().minus(FUNDS).times(1, SEQUENCERS), FEE);
      KeyFile.createUnencrypted(workspace.resolve("s" + i + ".pem"), key);
    }
    outputs.forEach(builder::output);
    genesis = builder.build();
    GenesisFile.create(workspace.resolve("genesis.yaml"), genesis);
  }

  public static PrivateKey key(String role, int number) {
    return PrivateKey.fromSeed(
        Sha256.of((role + number).getBytes(StandardCharsets.US_ASCII)).toArray());
  }

  public Genesis genesis() {
    return genesis;
  }

  public Path dataDirectory(Child node) {
    return workspace.resolve("data-" + node.api().uri().getPort());
  }

  /** Starts nodes that share the sequencers, and waits until they are ready. */
  public List<Child> start(int count, int requestsPerSecond) throws IOException {
    List<Child> nodes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int node = i;
      nodes.add(
          addNode(
              IntStream.range(0, SEQUENCERS).filter(s -> s % count == node), requestsPerSecond));
    }
    nodes.forEach(node -> node.awaitAnswer("/health/ready"));
    return nodes;
  }

  /** Starts a node that has all earlier ones as its peers. */
  public Child addNode(IntStream sequencers, int requestsPerSecond) throws IOException {
    int port = Workspace.freePort();
    int peerPort = Workspace.freePort();
    String config =
        """
        genesisFile: genesis.yaml
        dataDirectory: data-%d
        api: {port: %d, limits: {requestsPerSecond: %d}}
        peering: {port: %d, peers: [%s]}
        sequencers: [%s]
        """
            .formatted(
                port,
                port,
                requestsPerSecond,
                peerPort,
                peerPorts.stream()
                    .map(peer -> "'127.0.0.1:" + peer + "'")
                    .collect(Collectors.joining(", ")),
                sequencers
                    .mapToObj(i -> "{name: s%d, keyFile: s%d.pem}".formatted(i, i))
                    .collect(Collectors.joining(", ")));
    peerPorts.add(peerPort);
    Path file = Files.writeString(workspace.resolve(port + ".yaml"), config);
    return workspace.proxima(port, javaOptions, "node", "--config", file.toString());
  }
}
