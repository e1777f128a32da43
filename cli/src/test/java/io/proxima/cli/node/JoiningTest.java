package io.proxima.cli.node;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Api;
import io.proxima.cli.Keys;
import io.proxima.cli.devnet.Devnet;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.key.KeyFile;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A holder becomes a sequencer of a running network, with the commands of the manual. */
@Tag("slow")
class JoiningTest {
  private static final PrivateKey HOLDER = Keys.of("holder");
  private static final Address BOB = Keys.of("bob").address();

  @TempDir Path directory;

  @Test
  void aHolderStartsASequencerSetsItsFeeAndWithdraws() throws IOException {
    Path key = directory.resolve("holder.pem");
    Path data = directory.resolve("data");
    KeyFile.createUnencrypted(key, HOLDER);
    try (Devnet devnet =
        Devnet.start(
            "--data-dir=" + directory.resolve("devnet"),
            "--port=0",
            "--peer-port=0",
            "--tick-ms=4")) {
      Api network = new Api(devnet.uri());
      network.awaitFinal(network.requestFunds(HOLDER.address(), Amount.prox(1_500_000)));
      assertThat(
              proxima("sequencer", "create", 999_999, "--key", key, "--node", devnet.uri())
                  .failed(ExitCode.BAD_INPUT))
          .contains("at least 1000000 PROX");
      String receipt =
          proxima("sequencer", "create", 1_200_000, "--key", key, "--node", devnet.uri(), "--json")
              .succeeded();
      String chainId = JsonPath.from(receipt).getString("chainId");

      try (FullNode node = join(devnet, chainId)) {
        proxima("sequencer", "set", "--fee", 0.5, "--data-dir", data, "--node", node.uri())
            .succeeded();
        await()
            .atMost(Api.PATIENCE)
            .untilAsserted(
                () ->
                    assertThat(network.get("/v1/sequencers/" + chainId).getString("minimumFee"))
                        .isEqualTo("500000"));

        String bob = network.text(BOB);
        proxima("sequencer", "withdraw", bob, 300_000, "--data-dir", data, "--node", node.uri())
            .failed(ExitCode.REFUSED);
        proxima("sequencer", "withdraw", bob, 1_000, "--data-dir", data, "--node", node.uri())
            .succeeded();
        await()
            .atMost(Api.PATIENCE)
            .untilAsserted(
                () -> assertThat(network.finalBalance(BOB)).isEqualTo(Amount.prox(1_000)));
      }
    }
  }

  private FullNode join(Devnet devnet, String chainId) throws IOException {
    String yaml =
        """
        genesisFile: devnet/genesis.yaml
        dataDirectory: data
        api: {port: 0}
        peering: {port: 0, peers: [%s]}
        sequencers: [{name: newcomer, chainId: %s, keyFile: holder.pem}]
        """
            .formatted(devnet.nodes().get(0).network().orElseThrow().address(), chainId);
    ConfigFile file = ConfigFile.read(Files.writeString(directory.resolve("node.yaml"), yaml));
    return FullNode.start(DataDirectory.open(file.dataDirectory()), file.config());
  }
}
