package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.server.call.Caller;
import io.proxima.server.http.Answers;
import io.proxima.server.http.Bodies;
import io.proxima.server.http.Gateway;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.problem.Refusals;
import io.proxima.server.spec.Json;
import io.proxima.server.spec.RequestParser;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Mesh over HTTP: every call is a POST, and every refusal has the status 500.
 *
 * @param otherwise what to say of a path that has no endpoint
 */
record MeshHandler(
    Network network,
    Map<String, Endpoint> endpoints,
    String otherwise,
    Bodies bodies,
    int maxJsonDepth)
    implements Request.Handler {

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Answers.requireMethod("POST", request, response);
    String path = request.getHttpURI().getPath().substring(Mesh.PATH.length());
    Caller caller = Gateway.callerOf(request);
    Answers.when(
        bodies.read(request).thenCompose(body -> answer(caller, path, body)).thenApply(Json::write),
        request,
        json -> Answers.json(response, json, callback),
        failure -> {
          response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR_500);
          Answers.json(response, Json.write(Errors.of(Refusals.of(failure))), callback);
        });
    return true;
  }

  private CompletableFuture<ObjectNode> answer(Caller caller, String path, byte[] body) {
    caller.charge();
    Endpoint endpoint = endpoints.get(path);
    if (endpoint == null) {
      throw new ApiException(ErrorCode.NOT_AVAILABLE, ApiException.quote(path) + " " + otherwise);
    }
    Field request = new Field("", RequestParser.parse(body, maxJsonDepth));
    if (!path.equals(Network.LIST)) {
      network.require(request.get("network_identifier"));
    }
    return endpoint.answer(request);
  }
}
