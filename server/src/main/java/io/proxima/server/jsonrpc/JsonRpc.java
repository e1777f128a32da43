package io.proxima.server.jsonrpc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.proxima.server.call.Caller;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.problem.Refusals;
import io.proxima.server.settings.RequestLimits;
import io.proxima.server.spec.ApiSpec;
import io.proxima.server.spec.Json;
import io.proxima.server.spec.Numeral;
import io.proxima.server.spec.Operation;
import io.proxima.server.spec.RequestParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Answers one JSON-RPC message: a call, a notification or a batch of them. */
public final class JsonRpc {
  private static final Set<String> MEMBERS = Set.of("jsonrpc", "id", "method", "params");
  private static final int MAX_BATCH_ANSWER_BYTES = 16 << 20;
  private static final int ALWAYS_ANSWERED_BYTES = 256 << 10;

  private final Dispatcher dispatcher;
  private final RequestLimits limits;

  public JsonRpc(Dispatcher dispatcher, RequestLimits limits) {
    this.dispatcher = dispatcher;
    this.limits = limits;
  }

  /** The answer, which is empty if none is due. Subscriptions are null except on a WebSocket. */
  CompletableFuture<byte[]> answer(
      byte[] message, Caller caller, Subscriptions.@Nullable Opening subscriptions) {
    Exchange exchange = new Exchange(caller, subscriptions);
    try {
      JsonNode json = RequestParser.parse(message, limits.maxJsonDepth());
      return json.isArray() ? exchange.batch(json) : exchange.single(json);
    } catch (ApiException refusal) {
      return exchange.unreadable(refusal);
    }
  }

  static byte[] unreadable(Throwable failure) {
    return Envelopes.unreadable(Refusals.of(failure));
  }

  private final class Exchange {
    private final Caller caller;
    private final Subscriptions.@Nullable Opening subscriptions;
    private final AtomicLong answerBytes = new AtomicLong();

    Exchange(Caller caller, Subscriptions.@Nullable Opening subscriptions) {
      this.caller = caller;
      this.subscriptions = subscriptions;
    }

    CompletableFuture<byte[]> batch(JsonNode calls) {
      if (calls.isEmpty()) {
        throw invalid("a batch needs at least one call");
      }
      if (calls.size() > limits.maxBatchCalls()) {
        throw new ApiException(
            ErrorCode.LIMIT_EXCEEDED,
            "a batch may have at most " + limits.maxBatchCalls() + " calls");
      }
      List<CompletableFuture<byte[]>> answers = new ArrayList<>();
      calls.forEach(call -> answers.add(single(call)));
      return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
          .thenApply(
              all -> Envelopes.batch(answers.stream().map(CompletableFuture::join).toList()));
    }

    CompletableFuture<byte[]> single(JsonNode call) {
      JsonNode id = call.path("id");
      CompletableFuture<byte[]> result;
      try {
        checkEnvelope(call);
      } catch (ApiException refusal) {
        return CompletableFuture.completedFuture(Envelopes.error(id, refusal));
      }
      try {
        caller.charge();
        result = run(call.get("method").textValue(), parameters(call.path("params")));
      } catch (ApiException refusal) {
        result = CompletableFuture.failedFuture(refusal);
      }
      return result.handle(
          (json, failure) -> {
            ApiException refusal = failure == null ? null : Refusals.of(failure);
            if (id.isMissingNode()) {
              return Envelopes.NOTHING;
            }
            return refusal == null ? Envelopes.result(id, json) : Envelopes.error(id, refusal);
          });
    }

    CompletableFuture<byte[]> unreadable(ApiException refusal) {
      try {
        caller.charge();
        return CompletableFuture.completedFuture(Envelopes.unreadable(refusal));
      } catch (ApiException tooOften) {
        return CompletableFuture.completedFuture(Envelopes.unreadable(tooOften));
      }
    }

    private CompletableFuture<byte[]> run(String method, JsonNode parameters) {
      requireRoom();
      Operation operation = dispatcher.find(method);
      if (operation != null && operation.route() != null) {
        return dispatcher
            .call(operation, parameters, caller)
            .thenApply(r -> counted(Json.write(r)));
      }
      if (method.equals("rpc.discover")) {
        return CompletableFuture.completedFuture(counted(ApiSpec.resource("/openrpc.json")));
      }
      if (operation == null && !method.equals("unsubscribe")) {
        throw unknown(
            "there is no method " + ApiException.quote(method) + "; rpc.discover lists them");
      }
      if (subscriptions == null) {
        throw unknown(method + " needs the WebSocket at /ws");
      }
      return operation == null
          ? CompletableFuture.completedFuture(Json.write(subscriptions.unsubscribe(parameters)))
          : subscriptions.subscribe(operation, parameters).thenApply(Json::write);
    }

    /**
     * Calls that finish later have passed the check before them, so large results meet it again.
     */
    private byte[] counted(byte[] result) {
      if (result.length > ALWAYS_ANSWERED_BYTES) {
        requireRoom();
      }
      answerBytes.addAndGet(result.length);
      return result;
    }

    private void requireRoom() {
      if (answerBytes.get() > MAX_BATCH_ANSWER_BYTES) {
        throw new ApiException(
            ErrorCode.LIMIT_EXCEEDED,
            "the batch's answer has passed %d bytes: make this call by itself"
                .formatted(MAX_BATCH_ANSWER_BYTES));
      }
    }
  }

  private static void checkEnvelope(JsonNode call) {
    JsonNode id = call.path("id");
    JsonNode parameters = call.path("params");
    if (!call.isObject() || !call.path("method").isTextual()) {
      throw invalid("a call must be an object whose method is a string");
    }
    if (!"2.0".equals(call.path("jsonrpc").textValue())) {
      throw invalid("a call needs \"jsonrpc\": \"2.0\"");
    }
    if (!id.isMissingNode() && !id.isNull() && !id.isTextual() && Numeral.of(id) == null) {
      throw invalid("an id must be a string, a number or null");
    }
    if (!parameters.isMissingNode() && !parameters.isNull() && !parameters.isContainerNode()) {
      throw invalid("params must be an object");
    }
    for (var member : call.properties()) {
      if (!MEMBERS.contains(member.getKey())) {
        throw invalid("a call has no member " + ApiException.quote(member.getKey()));
      }
    }
  }

  /** Clients that can send only arrays may wrap the one object in one. */
  private static JsonNode parameters(JsonNode given) {
    if (given.isEmpty()) {
      return JsonNodeFactory.instance.objectNode();
    }
    return given.isArray() && given.size() == 1 ? given.get(0) : given;
  }

  private static ApiException invalid(String detail) {
    return new ApiException(ErrorCode.INVALID_REQUEST, detail);
  }

  private static ApiException unknown(String detail) {
    return new ApiException(ErrorCode.UNKNOWN_OPERATION, detail);
  }
}
