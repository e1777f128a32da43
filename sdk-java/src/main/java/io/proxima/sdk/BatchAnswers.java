package io.proxima.sdk;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.sdk.api.Call;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.api.JsonRpc;
import io.proxima.sdk.error.TransportException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** What a node answered to a JSON-RPC batch. */
public final class BatchAnswers {
  private final IdentityHashMap<Call<?>, JsonNode> answers = new IdentityHashMap<>();

  private BatchAnswers() {}

  static BatchAnswers fetch(Transport transport, List<? extends Call<?>> calls) {
    BatchAnswers batch = new BatchAnswers();
    List<Object> requests = new ArrayList<>();
    for (Call<?> call : calls) {
      requests.add(
          JsonRpc.request(requests.size(), call.route().operationId(), call.rpcParameters()));
    }
    if (!calls.isEmpty()) {
      JsonNode all = Json.read(transport.send("POST", "/rpc", requests, calls), JsonNode.class);
      JsonRpc.check(all);
      Map<Integer, JsonNode> byId = new HashMap<>();
      all.forEach(answer -> byId.put(answer.path("id").asInt(-1), answer));
      for (int id = 0; id < calls.size(); id++) {
        JsonNode answer = byId.get(id);
        if (answer == null) {
          throw new TransportException(
              "the node did not answer call " + id + " of the batch", null);
        }
        batch.answers.put(calls.get(id), answer);
      }
    }
    return batch;
  }

  /** The result of one of the batch's calls, or its {@link ApiException}. */
  public <T> T get(Call<T> call) {
    JsonNode answer = answers.get(call);
    if (answer == null) {
      throw new IllegalArgumentException("this call was not in the batch");
    }
    JsonRpc.check(answer);
    return Json.read(answer.path("result"), call.resultType());
  }
}
