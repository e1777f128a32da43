package io.proxima.cli.devnet;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Api;
import io.proxima.cli.Keys;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.node.DataDirectory;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevnetTest {
  private static final PrivateKey ALICE = Keys.of("alice");
  private static final Address BOB = Keys.of("bob").address();

  @TempDir Path directory;

  @Test
  void aSignedPaymentBecomesFinalAndSurvivesARestart() throws IOException {
    String payment;
    try (Devnet devnet = start("--tick-ms=3")) {
      Api api = new Api(devnet.uri());
      api.awaitFinal(api.requestFunds(ALICE.address(), Amount.prox(1000)));
      payment = api.pay(ALICE, BOB, Amount.prox(250));
      api.awaitFinal(payment);

      assertThat(proxima("devnet", "--data-dir", directory, "--port", 0).failed(ExitCode.FAILED))
          .contains("in use");
    }
    assertThat(
            proxima("devnet", "--data-dir", directory, "--port", 0, "--sequencers", 3)
                .failed(ExitCode.BAD_INPUT))
        .contains("founded with --sequencers 4, not with 3");

    try (Devnet resumed = start()) {
      Api api = new Api(resumed.uri());
      assertThat(api.get("/v1/ledger").getInt("tickMillis")).isEqualTo(3);
      assertThat(api.status(payment)).isEqualTo("final");
      assertThat(api.finalBalance(BOB)).isEqualTo(Amount.prox(250));
    }
  }

  @Test
  void aBusyPortIsNamedAndTheDirectoryIsFreed() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              proxima("devnet", "--data-dir", directory, "--port", busy.getLocalPort())
                  .failed(ExitCode.FAILED))
          .contains(String.valueOf(busy.getLocalPort()));
    }
    DataDirectory.open(directory).close();
  }

  @Test
  void aFoundingThatWasCutShortIsRedone() throws IOException {
    try (DataDirectory first = DataDirectory.open(directory)) {
      DevnetLedger.resumeOrFound(first, DevnetPlan.DEFAULT);
    }
    Files.delete(directory.resolve("genesis.yaml"));
    Files.delete(directory.resolve("keys/faucet-0.pem"));

    try (DataDirectory second = DataDirectory.open(directory)) {
      assertThat(DevnetLedger.storedPlan(second)).isEmpty();
      DevnetPlan plan = new DevnetPlan(3, 7, 8, 0);
      Genesis genesis = DevnetLedger.resumeOrFound(second, plan).genesis();
      assertThat(DevnetLedger.storedPlan(second)).contains(plan);
      assertThat(
              genesis.outputs().stream()
                  .filter(it -> it.output().sequencer().isPresent())
                  .map(IdentifiedOutput::amount))
          .hasSize(7)
          .satisfies(
              amounts ->
                  assertThat(amounts.stream().mapToLong(Amount::units).sum())
                      .isEqualTo(950_000_000_000_000L));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--nodes", "--sequencers", "--tick-ms", "--port", "--freeze-idle-after"})
  void aBadOptionIsNamedBeforeAnythingIsWritten(String option) {
    assertThat(proxima("devnet", "--data-dir", directory, option, -1).failed(ExitCode.BAD_INPUT))
        .contains(option + " must be from");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void theDashboardShowsOnlyMetricsThatANodeServes() throws IOException {
    String dashboard = Files.readString(Path.of("../deploy/grafana-dashboard.json"));
    List<String> shown =
        Pattern.compile("(\\w+)\\{instance=")
            .matcher(dashboard)
            .results()
            .map(found -> found.group(1))
            .toList();

    try (Devnet devnet = start("--peer-port=0")) {
      String served = RestAssured.get(devnet.uri().resolve("/metrics")).asString();
      assertThat(shown)
          .isNotEmpty()
          .isSubsetOf(served.lines().map(line -> line.split("[{ ]")[0]).toList());
    }
  }

  @Test
  @Tag("slow")
  void theDemoAndCompulsoryFreezingReachEveryNode() throws IOException {
    try (Devnet devnet = start("--nodes=3", "--demo", "--freeze-idle-after=3")) {
      Api last = new Api(devnet.nodes().get(2).uri());
      last.awaitFinal(last.requestFunds(BOB, Amount.prox(500_000)));

      String idle = "/v1/delegations?owner=" + last.text(BOB);
      await()
          .atMost(Api.PATIENCE)
          .untilAsserted(
              () -> {
                assertThat(last.get(idle).getList("items.state")).contains("frozen");
                assertThat(
                        last.get("/v1/delegations")
                            .getList("items.findAll { !it.compulsory }.state"))
                    .contains("frozen");
              });
      last.awaitFinal(last.requestFunds(ALICE.address(), Amount.prox(10)));
    }
  }

  private Devnet start(String... options) throws IOException {
    Stream<String> place = Stream.of("--data-dir=" + directory, "--port=0");
    return Devnet.start(Stream.concat(place, Stream.of(options)).toArray(String[]::new));
  }
}
