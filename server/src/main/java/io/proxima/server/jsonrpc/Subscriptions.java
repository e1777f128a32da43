package io.proxima.server.jsonrpc;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.rpc.model.SubscriptionJson;
import io.proxima.server.call.Caller;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.call.EventSource;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.problem.Refusals;
import io.proxima.server.spec.Json;
import io.proxima.server.spec.ObjectSchema;
import io.proxima.server.spec.Operation;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** The subscriptions of one WebSocket. */
final class Subscriptions {
  private final Dispatcher dispatcher;
  private final Caller caller;
  private final Socket socket;
  private final ObjectSchema unsubscription;
  private final int maxRunning;
  private final Set<String> running = ConcurrentHashMap.newKeySet();
  private final AtomicLong lastId = new AtomicLong();

  /** Sends a message, and tells when the network has taken it. */
  interface Socket {
    CompletableFuture<Void> send(byte[] message);
  }

  Subscriptions(
      Dispatcher dispatcher,
      Caller caller,
      Socket socket,
      ObjectSchema unsubscription,
      int maxRunning) {
    this.dispatcher = dispatcher;
    this.caller = caller;
    this.socket = socket;
    this.unsubscription = unsubscription;
    this.maxRunning = maxRunning;
  }

  void close() {
    running.clear();
  }

  /** What one message opens. Events start after its answer, which names the subscriptions. */
  final class Opening {
    private final Queue<Runnable> starts = new ConcurrentLinkedQueue<>();

    CompletableFuture<SubscriptionJson> subscribe(Operation operation, JsonNode parameters) {
      if (running.size() >= maxRunning) {
        throw new ApiException(
            ErrorCode.LIMIT_EXCEEDED,
            "a WebSocket may have at most " + maxRunning + " subscriptions");
      }
      String id = Long.toString(lastId.incrementAndGet());
      running.add(id);
      return dispatcher
          .call(operation, parameters, caller)
          .whenComplete(
              (source, failure) -> {
                if (failure == null) {
                  starts.add(() -> pump(id, (EventSource) source));
                } else {
                  running.remove(id);
                }
              })
          .thenApply(source -> new SubscriptionJson(id));
    }

    boolean unsubscribe(JsonNode parameters) {
      JsonNode checked = unsubscription.check(parameters);
      return running.remove(Json.bind(checked, SubscriptionJson.class).subscriptionId());
    }

    void start() {
      starts.forEach(Runnable::run);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void pump(String id, EventSource source) {
    if (!running.contains(id)) {
      return;
    }
    // Each wait ends on a worker, so neither the node's thread nor the network's does this work.
    // A stage chained after the wait could run inline, and a long backlog would overflow the stack.
    dispatcher.await(
        CompletableFuture.completedFuture(source).thenCompose(EventSource::next),
        (batch, failure) -> {
          if (failure != null && running.remove(id)) {
            socket.send(Envelopes.failedSubscription(id, Refusals.of(failure)));
          } else if (failure == null) {
            dispatcher.await(
                deliver(id, batch),
                (sent, lost) -> {
                  if (lost == null) {
                    pump(id, source);
                  }
                });
          }
        });
  }

  private CompletableFuture<Void> deliver(String id, EventSource.Batch batch) {
    CompletableFuture<Void> sent = CompletableFuture.completedFuture(null);
    if (batch.last() ? running.remove(id) : running.contains(id)) {
      for (Object event : batch.events()) {
        sent = socket.send(Envelopes.event(id, event));
      }
    }
    return sent;
  }
}
