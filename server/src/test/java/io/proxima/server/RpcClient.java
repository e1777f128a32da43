package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A WebSocket that reads only when asked, so that a test can let it stall. */
final class RpcClient implements WebSocket.Listener, AutoCloseable {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final Deque<JsonNode> notifications = new ArrayDeque<>();
  private final StringBuilder partial = new StringBuilder();
  private final CompletableFuture<Integer> closed = new CompletableFuture<>();
  private final WebSocket socket;

  RpcClient(URI uri, List<String> headers) {
    WebSocket.Builder builder = Api.HTTP.newWebSocketBuilder();
    for (int i = 0; i < headers.size(); i += 2) {
      builder.header(headers.get(i), headers.get(i + 1));
    }
    socket = builder.buildAsync(uri, this).join();
  }

  Api.Outcome call(String method, JsonNode parameters) {
    return Api.outcome(method, exchange(Api.envelope(1, method, parameters)));
  }

  String subscribe(String method, Object... pairs) {
    return call(method, Api.fields(pairs)).result().get("subscriptionId").asText();
  }

  JsonNode exchange(String message) {
    send(message);
    for (JsonNode next = read(); ; next = read()) {
      if (!next.has("method")) {
        return next;
      }
      notifications.add(next);
    }
  }

  void send(String message) {
    socket.sendText(message, true).join();
  }

  /** The next event of any subscription. */
  JsonNode event(String model) {
    JsonNode notification = notifications.isEmpty() ? read() : notifications.remove();
    assertThat(notification.path("method").asText()).isEqualTo("subscription");
    Specification.assertMatches(model, notification.at("/params/event"));
    return notification.at("/params/event");
  }

  int closeStatus() {
    socket.request(1);
    return closed.orTimeout(2, TimeUnit.MINUTES).join();
  }

  JsonNode read() {
    socket.request(1);
    try {
      String message = received.poll(2, TimeUnit.MINUTES);
      if (message == null) {
        throw new AssertionError("no message came; the socket's end: " + closed);
      }
      return Specification.parse(message);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void onOpen(WebSocket opened) {
    // Nothing is asked for yet.
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      received.add(partial.toString());
      partial.setLength(0);
    } else {
      from.request(1);
    }
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    closed.complete(status);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable failure) {
    closed.completeExceptionally(failure);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
