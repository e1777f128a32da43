package io.proxima.cli.node;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Api;
import io.proxima.cli.Keys;
import io.proxima.cli.Load;
import io.proxima.cli.Program;
import io.proxima.cli.genesis.GenesisFile;
import io.proxima.cli.key.KeyFile;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three nodes, each a process of its own, on loopback. */
@Tag("slow")
class NetworkTest {
  private static final int PAYERS = 2000;
  private static final Address SHOP = Keys.of("shop").address();

  private final Parts running = new Parts();
  private final AtomicInteger nextPayer = new AtomicInteger();
  @TempDir Path directory;

  @AfterEach
  void stopNodes() {
    running.close();
  }

  @Test
  void aNodeKilledUnderLoadComesBackWithEveryFinalPayment() throws Exception {
    foundLedger();
    Program alpha = start("alpha");
    Program beta = start("beta", alpha);
    Program gamma = start("gamma", alpha, beta);
    Set<String> finals = new HashSet<>();

    try (Load load = payThrough(gamma.awaitApi())) {
      load.awaitFinals(20);
      gamma.close();
      finals.addAll(load.finals());
    }
    proxima("db", "verify", "--data-dir", directory.resolve("gamma")).succeeded();
    try (Load load = payThrough(alpha.awaitApi())) {
      load.awaitFinals(10);
      gamma = start("gamma", alpha, beta);
      gamma.awaitApi();
      finals.addAll(load.finals());
    }

    List<Api> apis = List.of(alpha.awaitApi(), beta.awaitApi(), gamma.awaitApi());
    long restartSlot = apis.get(2).get("/v1/node/sync").getLong("currentSlot");
    for (Api api : apis) {
      await()
          .atMost(Api.PATIENCE)
          .until(() -> api.get("/v1/node/sync").getLong("finalSlot") > restartSlot);
      finals.forEach(api::awaitFinal);
    }
    assertThat(
            apis.stream()
                .map(api -> api.get("/v1/branches/" + restartSlot).getString("stateRoot"))
                .distinct())
        .singleElement()
        .isNotNull();
    String gammaPath = "/v1/sequencers/" + Genesis.chainId(2);
    await()
        .atMost(Api.PATIENCE)
        .until(() -> apis.get(0).get(gammaPath).getLong("lastSeenSlot") > restartSlot);
  }

  /** Alpha and beta hold more than 2/3, so finality goes on without gamma. */
  private void foundLedger() {
    GenesisBuilder genesis = Genesis.builder(Constants.devnet(8), Instant.now());
    Amount fee = Amount.of(1_000);
    genesis.sequencer("alpha", Keys.of("alpha"), Amount.prox(400_000_000), fee);
    genesis.sequencer("beta", Keys.of("beta"), Amount.prox(400_000_000), fee);
    genesis.sequencer("gamma", Keys.of("gamma"), Amount.prox(198_000_000), fee);
    for (int i = 0; i < PAYERS; i++) {
      genesis.pay(Keys.of("payer " + i).address(), Amount.prox(1_000));
    }
    GenesisFile.create(directory.resolve("genesis.yaml"), genesis.build());
    for (String name : List.of("alpha", "beta", "gamma")) {
      KeyFile.createUnencrypted(directory.resolve(name + ".pem"), Keys.of(name));
    }
  }

  private Program start(String name, Program... peers) throws IOException {
    String addresses =
        Stream.of(peers).map(peer -> peer.awaitValue("Peering")).collect(Collectors.joining(", "));
    String config =
        """
        genesisFile: genesis.yaml
        dataDirectory: %1$s
        api: {port: 0}
        peering: {port: 0, peers: [%2$s]}
        sequencers: [{name: %1$s, keyFile: %1$s.pem}]
        """
            .formatted(name, addresses);
    Path file = Files.writeString(directory.resolve(name + ".yaml"), config);
    return running.add(Program.start(directory.resolve(name + ".log"), "node", "--config", file));
  }

  private Load payThrough(Api api) {
    return new Load(
        api,
        () ->
            api.pay(
                Keys.of("payer " + nextPayer.getAndIncrement() % PAYERS), SHOP, Amount.prox(5)));
  }
}
