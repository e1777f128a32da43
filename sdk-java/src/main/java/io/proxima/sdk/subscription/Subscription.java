package io.proxima.sdk.subscription;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.Backoff;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Call;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.api.JsonRpc;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.model.FeedEvent;
import io.proxima.sdk.model.TransactionStatus;
import io.proxima.sdk.model.Vertex;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Events from a node, on a WebSocket of their own that is opened again whenever it breaks. One
 * thread reads; any may close it.
 */
public final class Subscription<T> implements AutoCloseable {
  private static final Set<String> OUTCOMES = Set.of("final", "conflicted", "expired");

  private final ProximaClient client;
  private final String method;
  private final Class<T> type;

  /** The call that would resume after an event, or null if that was the last. */
  private final Function<T, @Nullable Call<?>> resumption;

  private volatile @Nullable Call<?> call;
  private volatile Socket socket;
  private volatile boolean closed;

  private Subscription(
      ProximaClient client,
      String method,
      Class<T> type,
      Call<?> call,
      Function<T, @Nullable Call<?>> resumption) {
    this.client = client;
    this.method = method;
    this.type = type;
    this.resumption = resumption;
    this.call = call;
    this.socket = open(call);
  }

  /** The feed's events, each once and in order, however often the connection breaks. */
  public static Subscription<FeedEvent> feed(ProximaClient client, Calls.GetFeed call) {
    Call<?> start = call;
    if (!call.parameters().containsKey("cursor") && !call.parameters().containsKey("after")) {
      // "From now" must not move if the connection breaks before the first event.
      start = call.with("cursor", client.send(call.with("timeoutSeconds", 0)).nextCursor());
    }
    Call<?> resumed = call.with("after", null);
    return new Subscription<>(
        client,
        "subscribeFeed",
        FeedEvent.class,
        start,
        event -> resumed.with("cursor", event.cursor()));
  }

  /** A transaction's status now and at each change, until it is final, conflicted or expired. */
  public static Subscription<TransactionStatus> status(ProximaClient client, TransactionId id) {
    Call<?> call = Calls.getTransactionStatus(id.toHex()).theta(client.settings().theta());
    return new Subscription<>(
        client,
        "subscribeTransactionStatus",
        TransactionStatus.class,
        call,
        event -> OUTCOMES.contains(event.status()) ? null : call);
  }

  /** Recent vertices, then each new one. After a break some may come again, or be missed. */
  public static Subscription<Vertex> vertices(ProximaClient client, Calls.ListVertices call) {
    return new Subscription<>(client, "subscribeVertices", Vertex.class, call, event -> call);
  }

  /** Waits for the next event. Empty after the last one, or once this is closed. */
  public Optional<T> next() {
    Backoff backoff = new Backoff();
    boolean broken = false;
    for (Call<?> current = call; current != null && !closed; current = call) {
      try {
        if (broken) {
          socket = open(current);
        }
        if (!closed) {
          return Optional.of(receive());
        }
      } catch (ProximaException e) {
        socket.close();
        if (!e.isRetryable()) {
          throw e;
        }
        broken = true;
        backoff.pause();
      }
    }
    close();
    return Optional.empty();
  }

  @Override
  public void close() {
    closed = true;
    socket.close();
  }

  private T receive() {
    JsonNode notification = socket.receive().path("params");
    JsonRpc.check(notification);
    T event = Json.read(notification.path("event"), type);
    call = resumption.apply(event);
    return event;
  }

  private Socket open(Call<?> from) {
    Socket opened = new Socket(client);
    try {
      opened.send(JsonRpc.request(1, method, from.rpcParameters()));
      JsonRpc.check(opened.receive());
      return opened;
    } catch (ProximaException e) {
      opened.close();
      throw e;
    }
  }
}
