package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GuardsTest {
  private static final String KEY = "an-api-key-for-tests";
  private static final String PAGE = "https://dapp.example";
  private static final ObjectNode SETTINGS =
      Api.fields("sequencerId", Genesis.chainId(1).toString());

  private final TestNode node = TestNode.shared();
  private final Api api = node.api();

  @Test
  void everyAdminOperationNeedsTheTokenOnEveryTransport() {
    Api guessing = api.with("Authorization", "Bearer not-the-admin-token");
    List<String> operations =
        Specification.routes().entrySet().stream()
            .filter(route -> route.getValue().path().startsWith("/v1/admin"))
            .map(Map.Entry::getKey)
            .toList();
    try (RpcClient socket = guessing.socket()) {
      assertThat(operations)
          .hasSize(5)
          .allSatisfy(
              operation -> {
                api.rest(
                        operation,
                        operation.equals("dropPeer") ? Api.fields("peer", "x") : Api.fields())
                    .refused("unauthorized");
                guessing.rpc(operation, Api.fields()).refused("unauthorized");
                socket.call(operation, Api.fields()).refused("unauthorized");
              });
    }
  }

  @Test
  void withoutATokenOfItsOwnANodeAcceptsNone() throws IOException {
    try (ApiServer server = node.serve(ServerSettings.on(ServerSettings.DEFAULT_HOST, 0))) {
      new Api(server.uri())
          .asAdmin()
          .rest("updateSequencerSettings", SETTINGS)
          .refused("unauthorized");
      new Api(server.uri())
          .attempt(
              "requestFunds", "address", Account.unfunded("nobody").address(), "amount", "5000000")
          .refused("not_available");
    }
  }

  @Test
  void apiKeysGuardCallsButNotPagesOrProbes() throws IOException {
    try (ApiServer server = node.serve(TestNode.settings().withApiKeys(Set.of(KEY)))) {
      Api stranger = new Api(server.uri());
      stranger.attempt("getLedger").refused("unauthorized");
      stranger
          .with("X-API-Key", "another-key-entirely")
          .attempt("getLedger")
          .refused("unauthorized");
      stranger.problem("POST", "/rpc", "{}").refused("unauthorized");
      stranger.problem("GET", "/metrics", "").refused("unauthorized");
      assertThatThrownBy(stranger::socket).hasCauseInstanceOf(WebSocketHandshakeException.class);
      assertThat(List.of("/health/live", "/docs", "/openapi.json"))
          .allMatch(path -> stranger.send("GET", path, "").statusCode() == 200);

      stranger.with("X-API-Key", KEY).call("getLedger");
      stranger
          .with("Authorization", "Bearer " + KEY)
          .rest("updateSequencerSettings", SETTINGS)
          .refused("unauthorized");
      stranger.asAdmin().rest("updateSequencerSettings", SETTINGS).result();
      try (RpcClient socket =
          new RpcClient(
              URI.create("ws://" + server.uri().getAuthority() + "/ws?apiKey=" + KEY), List.of())) {
        socket.call("getLedger", Api.fields()).result();
      }
    }
  }

  @Test
  void pagesOfOtherOriginsAreRefusedUnlessAllowed() {
    assertThat(api.with("Origin", PAGE).attempt("getLedger").refused("forbidden")).contains("CORS");
    api.with("Origin", "null").problem("POST", "/rpc", "{}").refused("forbidden");
    assertThatThrownBy(api.with("Origin", PAGE)::socket)
        .hasCauseInstanceOf(WebSocketHandshakeException.class);
    api.with("Origin", node.uri().toString()).call("getLedger");
  }

  @Test
  void anAllowedPageMayCallButNeverAdministers() throws IOException {
    try (ApiServer server = node.serve(TestNode.settings().withCorsOrigins(Set.of(PAGE + "/")))) {
      Api page =
          new Api(server.uri(), "Origin", PAGE, "Authorization", "Bearer " + TestNode.ADMIN_TOKEN);

      assertThat(
              page.send("GET", "/v1/ledger", "")
                  .headers()
                  .firstValue("Access-Control-Allow-Origin"))
          .hasValue(PAGE);
      assertThat(
              page.send("OPTIONS", "/rpc", "").headers().firstValue("Access-Control-Allow-Headers"))
          .hasValue("Content-Type, X-API-Key");
      page.rest("updateSequencerSettings", SETTINGS).refused("forbidden");
      try (RpcClient socket = page.socket()) {
        socket.call("updateSequencerSettings", SETTINGS).refused("forbidden");
      }
    }
  }

  @Test
  void aNameThatWasPointedAtTheNodeIsRefusedUnlessAllowed() throws IOException {
    assertThat(answerTo(node.uri(), "rebound.example"))
        .startsWith("HTTP/1.1 403")
        .contains("allowed hosts");
    assertThat(answerTo(node.uri(), "localhost:1")).startsWith("HTTP/1.1 200");
    assertThat(answerTo(node.uri(), "[::1]")).startsWith("HTTP/1.1 200");
    try (ApiServer server =
        node.serve(TestNode.settings().withAllowedHosts(Set.of("API.example")))) {
      assertThat(answerTo(server.uri(), "api.example")).startsWith("HTTP/1.1 200");
      assertThat(answerTo(server.uri(), "127.0.0.1.example")).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void unusableSettingsAreRefusedByName() {
    assertThatThrownBy(() -> TestNode.settings().withAdminToken("short"))
        .hasMessageContaining("admin token");
    assertThatThrownBy(() -> TestNode.settings().withCorsOrigins(Set.of("example.org")))
        .hasMessageContaining("CORS origin");
    assertThat(TestNode.settings().toString()).doesNotContain(TestNode.ADMIN_TOKEN);
  }

  private static String answerTo(URI server, String hostHeader) throws IOException {
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      String request =
          "GET /v1/ledger HTTP/1.1\r\nHost: " + hostHeader + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
