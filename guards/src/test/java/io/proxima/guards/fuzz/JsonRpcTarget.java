package io.proxima.guards.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.guards.release.QuietNode;
import io.proxima.guards.release.Release;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.api.JsonRpc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A JSON-RPC message, through a real node's envelope, schemas and operations. */
record JsonRpcTarget(QuietNode node, Release release) implements Target {
  @Override
  public List<byte[]> seeds() throws IOException {
    String transaction = Bytes.wrap(release.spends().get(0).transaction().toArray()).toHex();
    List<Object> calls = new ArrayList<>(calls());
    calls.add(List.of(calls.get(0), Map.of("jsonrpc", "2.0", "method", "getLedger")));
    calls.add(JsonRpc.request(2, "dryRunTransaction", Map.of("transaction", transaction)));
    calls.add(JsonRpc.request(3, "decodeTransaction", Map.of("transaction", transaction)));
    calls.add(JsonRpc.request(4, "getLedgerTime", Map.of("time", "2030-01-31T12:00:00Z")));
    calls.add(JsonRpc.request(5, "projectInflation", Map.of("amount", "1000000", "slots", 10)));
    calls.add(JsonRpc.request(6, "search", List.of(Map.of("query", "12"))));
    return calls.stream().map(call -> Json.write(call).getBytes(UTF_8)).toList();
  }

  List<JsonNode> calls() throws IOException {
    return release.answers().stream().map(answer -> answer.get("call")).toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    String text = new String(input, UTF_8);
    // These would make the fuzzer wait.
    if (text.contains("timeoutSeconds") || text.contains("waitFor")) {
      return;
    }
    String answer = node.post(input);
    if (!answer.isEmpty()) {
      JsonNode json = Json.read(answer, JsonNode.class);
      for (JsonNode one : json.isArray() ? json : List.of(json)) {
        assertThat(one.path("jsonrpc").asText()).as(answer).isEqualTo("2.0");
        assertThat(one.has("result")).as(answer).isNotEqualTo(one.has("error"));
        assertThat(one.at("/error/data/code").asText()).as(answer).isNotEqualTo("internal_error");
      }
    }
  }
}
