package io.proxima.guards.release;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.api.JsonRpc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Asks a node about its ledger, and follows each list's cursor once. */
final class Interview {
  private final QuietNode node;
  private final List<String> lines = new ArrayList<>();

  Interview(QuietNode node) {
    this.node = node;
  }

  List<String> answers() throws IOException {
    String owner = Release.OWNER.address().toBech32("prxd");
    String sequencer = Genesis.chainId(0).toHex();
    String branch = node.history().head().latest().id().toHex();
    JsonNode history = list("listAddressHistory", Map.of("address", owner));
    ask("getRawTransaction", Map.of("transactionId", history.findValue("transactionId")));
    ask("getTransactionProof", Map.of("transactionId", history.findValue("transactionId")));
    ask("getBalance", Map.of("address", owner));
    ask("getChain", Map.of("chainId", sequencer));
    ask("getSupply", Map.of());
    ask("listLargestHolders", Map.of());
    list("listAddressOutputs", Map.of("address", owner));
    list("listOutputs", Map.of());
    list("listChains", Map.of());
    list("listChainHistory", Map.of("chainId", sequencer));
    list("listDelegations", Map.of("owner", owner));
    list("listBranches", Map.of());
    list("listBranchTransactions", Map.of("branch", branch));
    list("listBranchChanges", Map.of("branch", branch));
    list("getFeed", Map.of("after", node.history().first().id().toHex()));
    return lines;
  }

  private JsonNode list(String method, Map<String, ?> filters) throws IOException {
    Map<String, Object> parameters = new TreeMap<>(filters);
    parameters.put("limit", 1);
    JsonNode first = ask(method, parameters);
    if (first.has("nextCursor")) {
      parameters.remove("after");
      parameters.put("cursor", first.get("nextCursor"));
      ask(method, parameters);
    }
    return first;
  }

  private JsonNode ask(String method, Map<String, ?> parameters) throws IOException {
    Map<String, Object> call = new TreeMap<>(JsonRpc.request(1, method, parameters));
    JsonNode answer = node.call(call);
    JsonRpc.check(answer);
    lines.add(Json.write(new TreeMap<>(Map.of("call", call, "result", answer.get("result")))));
    return answer.get("result");
  }
}
