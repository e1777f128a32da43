package io.proxima.server.jsonrpc;

import io.proxima.server.call.Caller;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.http.Gateway;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.settings.RequestLimits;
import io.proxima.server.spec.ApiSpec;
import io.proxima.server.spec.ObjectSchema;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;

/** Upgrades a request to a JSON-RPC WebSocket. */
public final class WebSocketHandler implements Request.Handler {
  private final ServerWebSocketContainer container;
  private final Scheduler timer;
  private final JsonRpc rpc;
  private final Dispatcher dispatcher;
  private final ObjectSchema unsubscription;
  private final int maxSubscriptions;
  private final int maxBytes;
  private final AtomicLong heldBytes = new AtomicLong();

  public WebSocketHandler(Server jetty, ApiSpec spec, Dispatcher dispatcher, RequestLimits limits) {
    this.container = ServerWebSocketContainer.ensure(jetty);
    this.timer = jetty.getScheduler();
    this.rpc = new JsonRpc(dispatcher, limits);
    this.dispatcher = dispatcher;
    this.unsubscription = spec.model("Subscription");
    this.maxSubscriptions = limits.maxSubscriptions();
    this.maxBytes = limits.maxBodyBytes();
    container.setMaxBinaryMessageSize(1024);
    container.setIdleTimeout(RpcSocket.PING_INTERVAL.multipliedBy(3));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Caller caller = Gateway.callerOf(request);
    if (!container.upgrade(
        (upgrade, answer, done) -> socket(caller), request, response, callback)) {
      throw new ApiException(
          ErrorCode.INVALID_REQUEST, "this path takes only WebSocket connections");
    }
    return true;
  }

  private RpcSocket socket(Caller caller) {
    return new RpcSocket(
        rpc,
        caller,
        timer,
        new IncomingMessage(maxBytes, heldBytes),
        socket ->
            new Subscriptions(dispatcher, caller, socket::send, unsubscription, maxSubscriptions));
  }
}
