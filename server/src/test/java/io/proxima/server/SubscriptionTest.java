package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubscriptionTest {
  private final Api api = TestNode.shared().api();

  @Test
  void aQueryOnReceivingABranchEventAlreadySeesThatBranch() {
    Account nobody = Account.unfunded("nobody");
    try (RpcClient socket = api.socket()) {
      socket.subscribe("subscribeFeed", "finalOnly", true, "idsOnly", true);
      for (int i = 0; i < 4; i++) {
        JsonNode event = socket.event("FeedEvent");
        JsonNode branchId = event.at("/branch/id");
        assertThat(
                api.call("getBalance", "address", nobody.address(), "at", branchId).get("branchId"))
            .isEqualTo(branchId);
        assertThat(api.call("getBranch", "branch", "final").get("slot").asLong())
            .isGreaterThanOrEqualTo(event.at("/branch/slot").asLong());
        assertThat(event.get("transactions")).isEmpty();
        assertThat(event.get("transactionIds")).isNotEmpty();
      }
    }
  }

  @Test
  void anExchangeThatKeepsOnlyItsCursorCreditsEachDepositOnceAcrossTransportsAndServers()
      throws IOException {
    Account customer = Account.funded("customer");
    Account exchange = Account.unfunded("exchange");
    ObjectNode request =
        Api.fields("finalOnly", true, "addresses", List.of(exchange.address()), "limit", 1);
    request.set("cursor", api.rest("getFeed", request).result().get("nextCursor"));
    List<String> deposits =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                prox ->
                    customer.submit(
                        customer.build("buildTransfer", "payments", exchange.payment(prox))))
            .toList();

    List<String> credited = new ArrayList<>();
    Consumer<JsonNode> handle =
        event -> {
          event.get("transactions").forEach(deposit -> credited.add(deposit.get("id").asText()));
          request.set("cursor", event.get("cursor"));
        };
    try (RpcClient socket = api.socket()) {
      socket.call("subscribeFeed", request).result();
      while (credited.size() < 2) {
        handle.accept(socket.event("FeedEvent"));
      }
    }
    try (ApiServer other = TestNode.shared().serve(TestNode.settings())) {
      while (credited.size() < 4) {
        new Api(other.uri())
            .rest("getFeed", request.put("timeoutSeconds", 120))
            .result()
            .get("items")
            .forEach(handle);
      }
    }

    assertThat(credited).isEqualTo(deposits);
  }

  @Test
  void aStatusSubscriptionEndsWithFinality() {
    Account sender = Account.funded("watches a status");
    String id = sender.submit(sender.build("buildTransfer", "payments", sender.payment(1)));
    try (RpcClient socket = api.socket()) {
      String subscription = socket.subscribe("subscribeTransactionStatus", "transactionId", id);
      List<String> seen = new ArrayList<>();
      while (!seen.contains("final")) {
        seen.add(socket.event("TransactionStatus").get("status").asText());
      }

      assertThat(seen).isSubsetOf("pending", "included", "final");
      assertThat(
              socket
                  .call("unsubscribe", Api.fields("subscriptionId", subscription))
                  .result()
                  .asBoolean())
          .isFalse();
    }
  }

  @Test
  void liveVerticesComeOnceEachAndAfterTheirParents() {
    try (RpcClient socket = api.socket()) {
      String subscription = socket.subscribe("subscribeVertices", "slots", 2);
      List<JsonNode> vertices = Stream.generate(() -> socket.event("Vertex")).limit(30).toList();
      List<String> ids = vertices.stream().map(vertex -> vertex.get("id").asText()).toList();

      assertThat(ids).doesNotHaveDuplicates();
      for (JsonNode vertex : vertices) {
        assertThat(vertex.get("parentIds"))
            .allMatch(parent -> ids.indexOf(parent.asText()) < vertices.indexOf(vertex));
      }
      assertThat(
              socket
                  .call("unsubscribe", Api.fields("subscriptionId", subscription))
                  .result()
                  .asBoolean())
          .isTrue();
    }
  }

  @Test
  void aSubscriptionThatCannotStartIsRefusedAtOnce() {
    try (RpcClient socket = api.socket()) {
      socket.call("subscribeFeed", Api.fields("cursor", "abc")).refused("invalid_cursor");
      socket
          .call("subscribeTransactionStatus", Api.fields("transactionId", "02".repeat(32)))
          .refused("not_found");
    }
  }
}
