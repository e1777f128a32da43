package io.proxima.server.call;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.rpc.Binding;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.problem.Refusals;
import io.proxima.server.spec.ApiSpec;
import io.proxima.server.spec.Json;
import io.proxima.server.spec.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The one way from a request to an operation's implementation, for every transport. */
public final class Dispatcher {
  private final Map<String, Target> targets = new HashMap<>();
  private final Executor workers;
  private final int maxWaiting;
  private final AtomicInteger waiting = new AtomicInteger();

  private record Target(Operation operation, Binding<?> binding, CallStatistics statistics) {}

  public Dispatcher(ApiSpec spec, List<Binding<?>> bindings, Executor workers, int maxWaiting) {
    for (Binding<?> binding : bindings) {
      String id = binding.operationId();
      targets.put(id, new Target(spec.operation(id), binding, new CallStatistics(id)));
    }
    this.workers = workers;
    this.maxWaiting = maxWaiting;
  }

  public @Nullable Operation find(String operationId) {
    Target target = targets.get(operationId);
    return target == null ? null : target.operation();
  }

  public List<Operation> operations() {
    return targets.values().stream().map(Target::operation).toList();
  }

  /**
   * Checks a request and runs it. The future completes on this thread or a worker, never on one of
   * the node's, and {@link Refusals} tells why it failed.
   */
  public CompletableFuture<?> call(Operation operation, JsonNode request, Caller caller) {
    Target target = Objects.requireNonNull(targets.get(operation.id()));
    long started = System.nanoTime();
    CompletableFuture<?> answer;
    try {
      if (operation.admin()) {
        caller.requireAdmin();
      }
      requireRoom(operation);
      answer = invoke(target.binding(), operation.request().check(request));
    } catch (RuntimeException e) {
      answer = CompletableFuture.failedFuture(e);
    }
    if (answer.isDone()) {
      target.statistics().add(started, answer.isCompletedExceptionally());
      return answer;
    }
    return await(answer, (result, failure) -> target.statistics().add(started, failure != null));
  }

  /** Counts an answer as waiting until it comes, and then goes on with it in a task of its own. */
  public <T> CompletableFuture<T> await(
      CompletableFuture<T> answer, BiConsumer<T, @Nullable Throwable> then) {
    waiting.incrementAndGet();
    return answer.whenCompleteAsync(
        (result, failure) -> {
          waiting.decrementAndGet();
          then.accept(result, failure);
        },
        workers);
  }

  public int waitingCalls() {
    return waiting.get();
  }

  public List<CallStatistics> statistics() {
    return targets.values().stream().map(Target::statistics).toList();
  }

  /** Those who choose to wait cannot take the room that submitting and building need. */
  private void requireRoom(Operation operation) {
    int count = waiting.get();
    if (count >= (operation.waitsLong() ? maxWaiting : 2 * maxWaiting)) {
      throw new ApiException(ErrorCode.OVERLOADED, count + " calls are already waiting");
    }
  }

  private static <R> CompletableFuture<?> invoke(Binding<R> binding, JsonNode checked) {
    return binding.implementation().apply(Json.bind(checked, binding.requestType()));
  }
}
