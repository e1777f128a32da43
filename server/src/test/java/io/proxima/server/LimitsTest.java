package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.server.settings.RequestLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final int MAX_WAITING = 100;
  private static final RequestLimits TIGHT = new RequestLimits(1024, 8, 3, 2, MAX_WAITING, 1000, 0);

  private final TestNode node = TestNode.shared();

  @Test
  void eachLimitOnARequestHasItsRefusal() throws Exception {
    try (ApiServer server = node.serve(TestNode.settings().withLimits(TIGHT))) {
      Api api = new Api(server.uri());
      String large = Api.fields("source", "1".repeat(2000)).toString();
      String call = Api.envelope(1, "getLedger", null);

      assertThat(api.call("getNodeInfo").at("/limits/maxBodyBytes").asInt()).isEqualTo(1024);
      assertThat(api.problem("POST", "/v1/scripts/compile", large).refused("body_too_large"))
          .contains("1024");
      assertThat(withoutLength(server.uri().resolve("/v1/scripts/compile"), large).statusCode())
          .isEqualTo(413);
      assertThat(api.send("POST", "/rpc", large).body()).contains("-32600", "body_too_large");
      assertThat(
              api.problem("POST", "/v1/scripts/compile", "[".repeat(9) + "]".repeat(9))
                  .refused("limit_exceeded"))
          .contains("8 deep");
      assertThat(api.send("POST", "/rpc", Collections.nCopies(4, call).toString()).body())
          .contains("at most 3 calls");
      assertThat(
              Specification.parse(
                  api.send("POST", "/rpc", Collections.nCopies(3, call).toString()).body()))
          .hasSize(3);
      api.problem("GET", "/v1/search?query=" + "a".repeat(33_000), "").refused("limit_exceeded");
    }
  }

  @Test
  void listsInRequestsAreBounded() {
    Api api = node.api();
    assertThat(
            api.attempt("submitTransactions", "transactions", Collections.nCopies(1001, "00"))
                .refused("limit_exceeded"))
        .contains("1000");
    assertThat(
            api.problem(
                    "POST", "/v1/transactions/batch", Collections.nCopies(100_000, "0").toString())
                .refused("limit_exceeded"))
        .contains("JSON values");
  }

  @Test
  void aWebSocketHasLimitsOnSubscriptionsAndMessageSize() throws IOException {
    try (ApiServer server = node.serve(TestNode.settings().withLimits(TIGHT));
        RpcClient socket = new Api(server.uri()).socket();
        RpcClient shouting = new Api(server.uri()).socket()) {
      String first = socket.subscribe("subscribeVertices");
      socket.subscribe("subscribeFeed");
      socket.call("subscribeFeed", Api.fields()).refused("limit_exceeded");
      socket.call("unsubscribe", Api.fields("subscriptionId", first)).result();
      socket.subscribe("subscribeFeed");

      shouting.send(" ".repeat(2000));
      assertThat(shouting.closeStatus()).isEqualTo(1009);
    }
  }

  @Test
  void everyCallOfABatchCountsAgainstTheRate() throws IOException {
    try (ApiServer server =
        node.serve(
            TestNode.settings().withLimits(RequestLimits.DEFAULT.withRequestsPerSecond(1)))) {
      Api api = new Api(server.uri());
      String batch = Collections.nCopies(100, Api.envelope(1, "getLedger", null)).toString();

      JsonNode answers = Specification.parse(api.send("POST", "/rpc", batch).body());
      HttpResponse<String> refusal =
          Stream.generate(() -> api.send("GET", "/v1/ledger", ""))
              .limit(100)
              .filter(answer -> answer.statusCode() == 429)
              .findFirst()
              .orElseThrow();

      assertThat(answers.get(0).has("result")).isTrue();
      assertThat(answers.findValuesAsText("code")).contains("rate_limited");
      assertThat(refusal.headers().firstValue("Retry-After")).hasValue("1");
      assertThat(refusal.body()).contains("\"retryable\":true");
    }
  }

  @Test
  void waitingRequestsHoldNoThreadAndAreBoundedInNumber() throws IOException {
    String id =
        node.api()
            .call(
                "requestFunds", "address", Account.unfunded("waits").address(), "amount", "5000000")
            .get("transactionId")
            .asText();
    // The faucet's share never takes part, so this theta is out of reach.
    String endless =
        "/v1/transactions/" + id + "/status?waitFor=final&theta=0.999&timeoutSeconds=120";
    try (ApiServer server = node.serve(TestNode.settings().withLimits(TIGHT))) {
      Api api = new Api(server.uri());
      List<CompletableFuture<?>> waiting = new ArrayList<>();

      IntStream.range(0, MAX_WAITING).forEach(i -> waiting.add(api.sendAsync("GET", endless, "")));
      await()
          .atMost(Duration.ofSeconds(100))
          .until(
              () ->
                  api.send("GET", "/metrics", "")
                      .body()
                      .contains("proxima_api_waiting_calls 100.0"));

      assertThat(api.problem("GET", endless, "").refused("overloaded")).contains("waiting");
      api.call("getLedger");
      assertThat(waiting).noneMatch(CompletableFuture::isDone);
    }
  }

  private static HttpResponse<String> withoutLength(URI uri, String body) throws Exception {
    HttpRequest.BodyPublisher chunks =
        HttpRequest.BodyPublishers.ofInputStream(
            () -> new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
    return Api.HTTP.send(
        HttpRequest.newBuilder(uri).POST(chunks).build(), HttpResponse.BodyHandlers.ofString());
  }
}
