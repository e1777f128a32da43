package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.server.settings.ServerSettings;
import io.proxima.server.settings.Tls;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorTest {
  private final TestNode node = TestNode.shared();
  private final Api api = node.api();

  @Test
  void aBusyPortIsOneLine() {
    int port = node.uri().getPort();
    assertThatThrownBy(() -> ApiServer.bind(ServerSettings.on("127.0.0.1", port)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("cannot serve the API on 127.0.0.1:" + port + ": ")
        .hasMessageNotContaining("\n");
  }

  @Test
  void healthAndMetricsAreServed() {
    api.call("getLedger");

    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> api.send("GET", "/health/ready", "").statusCode() == 200);
    assertThat(api.send("GET", "/metrics", "").body())
        .contains(
            "proxima_latest_slot ",
            "proxima_finality_breaks_total 0.0",
            "proxima_peers ",
            "jvm_memory_used_bytes")
        .containsPattern("proxima_api_calls_seconds_count\\{operation=\"getLedger\"} [1-9]");
  }

  @Test
  void theDocsNeedNothingButTheNode() {
    List<String> links =
        Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)")
            .matcher(api.send("GET", "/docs", "").body())
            .results()
            .map(link -> link.group(1))
            .toList();

    assertThat(links)
        .hasSize(3)
        .allMatch(link -> link.startsWith("/") && api.send("GET", link, "").statusCode() == 200);
  }

  @Test
  void aSequencersSettingsReachTheLedgerAndItsWithdrawalArrives() {
    Api admin = api.asAdmin();
    String beta = Genesis.chainId(1).toString();
    Account owner = Account.unfunded("sequencer's owner");

    JsonNode settings =
        admin.call(
            "updateSequencerSettings",
            "sequencerId",
            beta,
            "marginPermille",
            40,
            "feelessThreshold",
            "900000000000");
    admin
        .attempt("withdrawFromSequencer", "sequencerId", beta, "to", owner.address(), "amount", "1")
        .refused("cannot_build");
    admin.call(
        "withdrawFromSequencer", "sequencerId", beta, "to", owner.address(), "amount", "7000000");

    assertThat(settings.get("minimumFee").asText()).isEqualTo("1000");
    assertThat(admin.call("updateSequencerSettings", "sequencerId", beta)).isEqualTo(settings);
    await().atMost(Duration.ofMinutes(2)).until(() -> owner.balance("total") == 7_000_000);
    assertThat(api.call("getSequencer", "sequencerId", beta).get("marginPermille").asInt())
        .isEqualTo(40);
    admin
        .attempt("updateSequencerSettings", "sequencerId", "00".repeat(32))
        .refused("not_available");
  }

  @Test
  void tlsServesWithAKeyStoreAndExplainsAnUnusableOne(@TempDir Path directory) throws Exception {
    Path file = directory.resolve("api.p12");
    List<String> keytool =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                file.toString()));
    keytool.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=node -ext san=ip:127.0.0.1 -storepass password"
                .split(" ")));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(file.toFile(), "password".toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);

    try (ApiServer server = node.serve(TestNode.settings().withTls(new Tls(file, "password")))) {
      HttpRequest request = HttpRequest.newBuilder(server.uri().resolve("/v1/ledger")).build();
      assertThat(request.uri()).hasScheme("https");
      assertThat(
              HttpClient.newBuilder()
                  .sslContext(context)
                  .build()
                  .send(request, HttpResponse.BodyHandlers.ofString())
                  .body())
          .contains("prxd");
    }
    assertThatThrownBy(() -> ApiServer.bind(TestNode.settings().withTls(new Tls(file, "wrong"))))
        .hasMessageContaining("password is wrong");
    assertThatThrownBy(
            () ->
                ApiServer.bind(TestNode.settings().withTls(new Tls(directory.resolve("none"), ""))))
        .hasMessageContaining("no such file");
  }
}
