package io.proxima.server.jsonrpc;

import io.proxima.server.call.Caller;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.eclipse.jetty.websocket.api.exceptions.CloseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One client's WebSocket. It reads no further message while too many are unanswered or too much is
 * unsent, so a client that does not read is slowed by TCP. It is public only for Jetty.
 */
@SuppressWarnings({"NullAway.Init", "FutureReturnValueIgnored"})
public final class RpcSocket implements Session.Listener {
  static final Duration PING_INTERVAL = Duration.ofSeconds(20);
  private static final Logger LOG = LoggerFactory.getLogger(RpcSocket.class);
  private static final int MAX_UNANSWERED = 256;
  private static final int MAX_UNSENT_BYTES = 1 << 20;

  private final JsonRpc rpc;
  private final Caller caller;
  private final Scheduler timer;
  private final IncomingMessage incoming;
  private final Subscriptions subscriptions;
  private volatile Session session;
  private int unanswered;
  private long unsentBytes;
  private boolean paused;

  RpcSocket(
      JsonRpc rpc,
      Caller caller,
      Scheduler timer,
      IncomingMessage incoming,
      Function<RpcSocket, Subscriptions> subscriptions) {
    this.rpc = rpc;
    this.caller = caller;
    this.timer = timer;
    this.incoming = incoming;
    this.subscriptions = subscriptions.apply(this);
  }

  @Override
  public void onWebSocketOpen(Session opened) {
    session = opened;
    schedulePing();
    opened.demand();
  }

  @Override
  public void onWebSocketPartialText(String part, boolean last) {
    try {
      byte[] message = incoming.append(part, last);
      if (message == null) {
        session.demand();
      } else {
        answer(message);
      }
    } catch (CloseException e) {
      session.close(e.getStatusCode(), e.getMessage(), Callback.NOOP);
    }
  }

  private void answer(byte[] message) {
    Subscriptions.Opening opening = subscriptions.new Opening();
    account(1, 0);
    rpc.answer(message, caller, opening)
        .exceptionally(JsonRpc::unreadable)
        .thenAccept(
            answer -> {
              if (answer.length > 0) {
                send(answer);
              }
              opening.start();
              account(-1, 0);
            });
    synchronized (this) {
      paused = true;
    }
    account(0, 0);
  }

  @Override
  public void onWebSocketBinary(ByteBuffer message, Callback callback) {
    callback.succeed();
    session.close(StatusCode.BAD_DATA, "JSON-RPC goes in text messages", Callback.NOOP);
  }

  @Override
  public void onWebSocketError(Throwable cause) {
    LOG.debug("A WebSocket failed", cause);
    incoming.discard();
    subscriptions.close();
  }

  @Override
  public void onWebSocketClose(int status, String reason, Callback callback) {
    incoming.discard();
    subscriptions.close();
    callback.succeed();
  }

  CompletableFuture<Void> send(byte[] message) {
    Callback.Completable sent = new Callback.Completable();
    int length = message.length;
    account(0, length);
    session.sendText(new String(message, StandardCharsets.UTF_8), sent);
    return sent.whenComplete((done, failure) -> account(0, -length));
  }

  /** Notes a change in what is outstanding, and reads on if that was waiting for room. */
  private void account(int messages, long bytes) {
    synchronized (this) {
      unanswered += messages;
      unsentBytes += bytes;
      if (!paused || unanswered >= MAX_UNANSWERED || unsentBytes >= MAX_UNSENT_BYTES) {
        return;
      }
      paused = false;
    }
    if (session.isOpen()) {
      session.demand();
    }
  }

  /** Keeps a quiet connection from timing out. One that takes no data still does. */
  private void schedulePing() {
    timer.schedule(
        () -> {
          if (incoming.isOverdue()) {
            session.disconnect();
          } else if (session.isOpen()) {
            session.sendPing(
                ByteBuffer.allocate(0), Callback.from(this::schedulePing, failure -> {}));
          }
        },
        PING_INTERVAL);
  }
}
