package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.server.problem.ErrorCode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Walks the specification, so a new operation is tested without a word here. */
@Execution(ExecutionMode.SAME_THREAD)
class EveryOperationTest {
  /** Their answers follow the clock, so only their fields are compared. */
  private static final Set<String> MOVING =
      Set.of(
          "getSyncStatus",
          "listVertices",
          "listPendingTransactions",
          "projectInflation",
          "estimateDelegation",
          "getTransactionStatus",
          "requestFunds",
          "withdrawFromSequencer",
          "createSnapshot",
          "requestDelegationRelease",
          "listPeers",
          "addPeer");

  private static final Map<String, List<Object>> EXTREMES =
      Map.of(
          "amount", List.of("0", "1", "9223372036854775807"),
          "fee", List.of("0", "9223372036854775807"),
          "validFrom",
              List.of("0000-01-01T00:00:00Z", "2080-01-01T00:00:00+14:00", "9999-12-31T23:59:59Z"),
          "chainId", List.of(Genesis.chainId(0).toString()),
          "outputId", List.of(Genesis.outputId(0).toHex()),
          "data", List.of("", "00".repeat(8192)),
          "unlockData", List.of("00".repeat(60_000)),
          "maxFreezeEpochs", List.of(255),
          "minSharePermille", List.of(0),
          "signature", List.of("00".repeat(64)));

  private final Api api = TestNode.shared().api().asAdmin();

  @TestFactory
  Stream<DynamicTest> eachExampleGivesTheSameResultOnEveryTransport() {
    ExampleLedger ledger = new ExampleLedger();
    return Specification.routes().keySet().stream()
        // This one ends the freeze that the others look at.
        .sorted(Comparator.comparing("requestDelegationRelease"::equals))
        .map(
            operation ->
                DynamicTest.dynamicTest(
                    operation,
                    () -> {
                      compare(operation, ledger.request(operation));
                      if (operation.startsWith("build")) {
                        tryExtremes(operation, ledger.request(operation));
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> eachRefusesAnUnknownFieldInTheSameWords() {
    return Specification.routes().entrySet().stream()
        .map(
            route ->
                DynamicTest.dynamicTest(
                    route.getKey(),
                    () -> {
                      ObjectNode request = route.getValue().example().put("memmo", "rent");
                      Api.Outcome rest = api.rest(route.getKey(), request);
                      assertThat(rest.refused("invalid_parameter")).startsWith("memmo: is unknown");
                      assertThat(api.rpc(route.getKey(), request)).isEqualTo(rest);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> eachModelsExampleFitsIt() {
    return Specification.DOCUMENT.at("/components/schemas").properties().stream()
        .map(
            model ->
                DynamicTest.dynamicTest(
                    model.getKey(),
                    () ->
                        Specification.assertMatches(
                            model.getKey(), Specification.exampleOf(model.getValue()))));
  }

  @Test
  void theSpecificationListsEveryErrorCode() {
    assertThat(
            Specification.DOCUMENT.at(
                "/components/schemas/Problem/properties/code/x-extensible-enum"))
        .map(JsonNode::asText)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(ErrorCode.values()).map(ErrorCode::code).toList());
  }

  @Test
  void theManualListsEveryErrorCode() throws IOException {
    assertThat(Files.readString(Path.of("../docs/api.md")))
        .contains(
            Stream.of(ErrorCode.values())
                .map(
                    code ->
                        "| `%s` | %d | %s |"
                            .formatted(
                                code.code(), code.status(), code.isRetryable() ? "yes" : "no"))
                .toList());
  }

  /** A fuzzer seldom gets this far, since the rest of the request must be right. */
  private void tryExtremes(String operation, ObjectNode request) {
    JsonNode fields = Specification.routes().get(operation).body().get("properties");
    EXTREMES.forEach(
        (field, values) -> {
          for (Object value : fields.has(field) ? values : List.of()) {
            JsonNode answer =
                api.rest(operation, request.deepCopy().setAll(Api.fields(field, value))).json();
            assertThat(answer.path("status").asInt()).as("%s: %s", field, answer).isLessThan(500);
          }
        });
  }

  private void compare(String operation, ObjectNode request) throws IOException {
    List<Api.Outcome> outcomes = new ArrayList<>();
    // The peer is a socket of this test's own, which never answers.
    try (RpcClient socket = api.socket();
        ServerSocket peer = new ServerSocket(0, 8, InetAddress.getLoopbackAddress())) {
      String endpoint = "127.0.0.1:" + peer.getLocalPort();
      List<Function<ObjectNode, Api.Outcome>> transports =
          List.of(
              fields -> api.rest(operation, fields),
              fields -> api.rpc(operation, fields),
              fields -> socket.call(operation, fields));
      for (Function<ObjectNode, Api.Outcome> transport : transports) {
        if (operation.equals("dropPeer")) {
          api.call("addPeer", "endpoint", endpoint);
          request.put("peer", endpoint);
        }
        outcomes.add(
            transport.apply(
                operation.equals("addPeer") ? request.put("endpoint", endpoint) : request));
      }
      if (operation.equals("addPeer")) {
        api.call("dropPeer", "peer", endpoint);
      }
    }
    JsonNode first = outcomes.get(0).result();
    for (Api.Outcome outcome : outcomes) {
      if (!MOVING.contains(operation)) {
        assertThat(outcome.result()).isEqualTo(first);
      } else if (!outcome.failed() || !operation.equals("requestDelegationRelease")) {
        // That one is refused once the first request has been honoured.
        assertThat(outcome.result().fieldNames()).toIterable().contains(first.fieldNames().next());
      }
    }
  }
}
