package io.proxima.sdk.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.model.Problem;
import java.util.Map;

/** Internal. The envelopes of JSON-RPC 2.0. */
public final class JsonRpc {
  private JsonRpc() {}

  public static Map<String, Object> request(int id, String method, Object parameters) {
    return Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters);
  }

  /** Throws the error of an answer or a notification, if it has one. */
  public static void check(JsonNode answer) {
    JsonNode error = answer.path("error");
    if (error.isObject()) {
      throw new ApiException(
          Json.read(error.has("data") ? error.path("data") : error, Problem.class));
    }
  }
}
