package io.proxima.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.server.call.Caller;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.problem.Refusals;
import io.proxima.server.spec.Json;
import io.proxima.server.spec.Operation;
import io.proxima.server.spec.RequestParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;

/** The operations as REST routes. */
public final class RestHandler implements Request.Handler {
  private final RouteTree routes = new RouteTree();
  private final Dispatcher dispatcher;
  private final Bodies bodies;
  private final int maxJsonDepth;

  public RestHandler(Dispatcher dispatcher, Bodies bodies, int maxJsonDepth) {
    this.dispatcher = dispatcher;
    this.bodies = bodies;
    this.maxJsonDepth = maxJsonDepth;
    for (Operation operation : dispatcher.operations()) {
      if (operation.route() != null) {
        routes.add(operation.route(), operation);
      }
    }
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Map<String, String> fromPath = new HashMap<>();
    Map<String, Operation> byMethod = routes.find(request.getHttpURI().getPath(), fromPath);
    if (byMethod.isEmpty()) {
      return false;
    }
    Operation operation = byMethod.get(Answers.methodOf(request));
    if (operation == null) {
      throw Answers.wrongMethod(String.join(", ", byMethod.keySet()), response);
    }
    Caller caller = Gateway.callerOf(request);
    CompletableFuture<?> answer =
        Objects.requireNonNull(operation.route()).hasBody()
            ? body(request).thenCompose(body -> dispatcher.call(operation, body, caller))
            : dispatcher.call(operation, parameters(operation, fromPath, request), caller);
    Answers.when(
        answer.thenApply(Json::write),
        request,
        json -> Answers.json(response, json, callback),
        failure -> Answers.refuse(response, Refusals.of(failure), callback));
    return true;
  }

  private CompletableFuture<JsonNode> body(Request request) {
    for (Fields.Field parameter : query(request)) {
      throw ApiException.invalidParameter(
          parameter.getName(), "this operation takes its fields in the body, not in the URL");
    }
    return bodies
        .read(request)
        .thenApply(
            bytes ->
                bytes.length == 0
                    ? JsonNodeFactory.instance.objectNode()
                    : RequestParser.parse(bytes, maxJsonDepth));
  }

  private static JsonNode parameters(
      Operation operation, Map<String, String> fromPath, Request request) {
    ObjectNode parameters = JsonNodeFactory.instance.objectNode();
    fromPath.forEach((name, text) -> operation.request().put(parameters, name, List.of(text)));
    for (Fields.Field parameter : query(request)) {
      operation.request().put(parameters, parameter.getName(), parameter.getValues());
    }
    return parameters;
  }

  private static Fields query(Request request) {
    try {
      return Request.extractQueryParameters(request);
    } catch (RuntimeException e) {
      throw new ApiException(ErrorCode.INVALID_REQUEST, "the query is not percent-encoded UTF-8");
    }
  }
}
