package io.proxima.server.jsonrpc;

import io.proxima.server.call.Caller;
import io.proxima.server.http.Answers;
import io.proxima.server.http.Bodies;
import io.proxima.server.http.Gateway;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** JSON-RPC over HTTP. Errors too have the status 200. */
public final class JsonRpcHandler implements Request.Handler {
  private final JsonRpc rpc;
  private final Bodies bodies;

  public JsonRpcHandler(JsonRpc rpc, Bodies bodies) {
    this.rpc = rpc;
    this.bodies = bodies;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Answers.requireMethod("POST", request, response);
    Caller caller = Gateway.callerOf(request);
    Answers.when(
        bodies.read(request).thenCompose(message -> rpc.answer(message, caller, null)),
        request,
        answer -> {
          if (answer.length == 0) {
            callback.succeeded();
          } else {
            Answers.json(response, answer, callback);
          }
        },
        failure -> Answers.json(response, JsonRpc.unreadable(failure), callback));
    return true;
  }
}
