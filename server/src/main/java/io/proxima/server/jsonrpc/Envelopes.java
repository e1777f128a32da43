package io.proxima.server.jsonrpc;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.rpc.model.ProblemJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.spec.Json;
import io.proxima.server.spec.Numeral;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bouncycastle.util.Arrays;

/** The messages that the server sends, put together from finished pieces of JSON. */
final class Envelopes {
  /** What a notification is answered with. */
  static final byte[] NOTHING = {};

  static final int INVALID_REQUEST = -32600;

  private static final byte[] START = ascii("{\"jsonrpc\":\"2.0\",\"id\":");
  private static final byte[] RESULT = ascii(",\"result\":");
  private static final byte[] ERROR = ascii(",\"error\":");
  private static final byte[] END = ascii("}");
  private static final byte[] NULL = ascii("null");

  private record ErrorObject(int code, String message, ProblemJson data) {}

  private Envelopes() {}

  static byte[] result(JsonNode id, byte[] result) {
    return join(START, asSent(id), RESULT, result, END);
  }

  static byte[] error(JsonNode id, ApiException refusal) {
    return join(START, asSent(id), ERROR, errorObject(codeOf(refusal), refusal), END);
  }

  /** An error about a message in which no request can be made out. */
  static byte[] unreadable(ApiException refusal) {
    int code = codeOf(refusal);
    return join(
        START, NULL, ERROR, errorObject(code == -32700 ? code : INVALID_REQUEST, refusal), END);
  }

  static byte[] batch(List<byte[]> answers) {
    ByteArrayOutputStream batch = new ByteArrayOutputStream();
    for (byte[] answer : answers) {
      if (answer.length > 0) {
        batch.write(batch.size() == 0 ? '[' : ',');
        batch.writeBytes(answer);
      }
    }
    if (batch.size() > 0) {
      batch.write(']');
    }
    return batch.toByteArray();
  }

  static byte[] event(String subscriptionId, Object event) {
    return notification(subscriptionId, "event", Json.write(event));
  }

  static byte[] failedSubscription(String subscriptionId, ApiException refusal) {
    return notification(subscriptionId, "error", errorObject(codeOf(refusal), refusal));
  }

  private static byte[] notification(String subscriptionId, String field, byte[] value) {
    String start =
        "{\"jsonrpc\":\"2.0\",\"method\":\"subscription\",\"params\":{\"subscriptionId\":\"";
    return join(ascii(start + subscriptionId + "\",\"" + field + "\":"), value, END, END);
  }

  private static int codeOf(ApiException refusal) {
    return switch (refusal.code()) {
      case INVALID_JSON -> -32700;
      case INVALID_REQUEST -> INVALID_REQUEST;
      case UNKNOWN_OPERATION -> -32601;
      case INTERNAL_ERROR -> -32603;
      default -> refusal.code().status() == 400 ? -32602 : -32000;
    };
  }

  private static byte[] errorObject(int code, ApiException refusal) {
    ProblemJson problem = refusal.problem();
    return Json.write(new ErrorObject(code, problem.detail(), problem));
  }

  private static byte[] asSent(JsonNode id) {
    Numeral numeral = Numeral.of(id);
    if (numeral != null) {
      return ascii(numeral.text());
    }
    return id.isTextual() ? Json.write(id.textValue()) : NULL;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] join(byte[]... pieces) {
    return Arrays.concatenate(pieces);
  }
}
