package io.proxima.sdk.subscription;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.sdk.ClientSettings;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransportException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket, read a message at a time, so that a slow reader slows the node and loses nothing.
 */
final class Socket implements WebSocket.Listener {
  private final BlockingQueue<Supplier<String>> arrived = new LinkedBlockingQueue<>();
  private final StringBuilder parts = new StringBuilder();
  private final Duration timeout;
  private final WebSocket socket;
  private volatile boolean heard = true;

  Socket(ProximaClient client) {
    ClientSettings settings = client.settings();
    timeout = settings.timeout();
    WebSocket.Builder builder = client.httpClient().newWebSocketBuilder().connectTimeout(timeout);
    settings.apiKey().ifPresent(key -> builder.header("X-API-Key", key));
    URI uri = URI.create(settings.url().replaceFirst("^http", "ws") + "/ws");
    socket = finish(builder.buildAsync(uri, this));
  }

  void send(Object message) {
    finish(socket.sendText(Json.write(message), true));
  }

  /** The next message. In a silence it pings the node, and gives up if that goes unanswered. */
  JsonNode receive() {
    try {
      Supplier<String> message;
      while ((message = arrived.poll(timeout.toMillis() / 2, TimeUnit.MILLISECONDS)) == null) {
        if (!heard) {
          throw new TransportException("the node's WebSocket has gone silent", null);
        }
        heard = false;
        finish(socket.sendPing(ByteBuffer.allocate(0)));
      }
      heard = true;
      String text = message.get();
      socket.request(1);
      return Json.read(text, JsonNode.class);
    } catch (InterruptedException e) {
      throw ProximaException.interrupted(e);
    }
  }

  void close() {
    socket.abort();
    fail(null);
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    parts.append(part);
    if (last) {
      String text = parts.toString();
      parts.setLength(0);
      arrived.add(() -> text);
    } else {
      from.request(1);
    }
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onPong(WebSocket from, ByteBuffer message) {
    heard = true;
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    fail(null);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    fail(error);
  }

  private void fail(@Nullable Throwable cause) {
    arrived.add(
        () -> {
          throw new TransportException("the node's WebSocket has closed", cause);
        });
  }

  private static WebSocket finish(CompletableFuture<WebSocket> step) {
    try {
      return step.get();
    } catch (ExecutionException e) {
      throw new TransportException("cannot reach the node's WebSocket", e.getCause());
    } catch (InterruptedException e) {
      throw ProximaException.interrupted(e);
    }
  }
}
