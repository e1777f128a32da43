package io.proxima.server.jsonrpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.proxima.rpc.Binding;
import io.proxima.server.call.Caller;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.call.EventSource;
import io.proxima.server.call.RateLimiter;
import io.proxima.server.spec.ApiSpec;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SubscriptionsTest {
  private static final int EVENTS = 500;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ThreadLocal<Semaphore> caller = ThreadLocal.withInitial(() -> new Semaphore(0));

  /** As a scheduler that lets a woken worker run first, until it ends or hands on a task. */
  private final Executor eagerWorkers =
      task -> {
        Semaphore turn = new Semaphore(0);
        caller.get().release();
        threads.execute(
            () -> {
              caller.set(turn);
              task.run();
              turn.release();
            });
        turn.acquireUninterruptibly();
      };

  @AfterEach
  void stop() {
    threads.shutdown();
  }

  @Test
  void aLongRunOfEventsDoesNotDeepenTheStack() throws Exception {
    AtomicInteger sent = new AtomicInteger();
    AtomicInteger deepest = new AtomicInteger();
    CompletableFuture<Void> done = new CompletableFuture<>();
    EventSource source =
        () ->
            CompletableFuture.completedFuture(
                new EventSource.Batch(List.of("event"), sent.get() == EVENTS - 1));
    Subscriptions.Socket socket =
        message -> {
          deepest.accumulateAndGet(Thread.currentThread().getStackTrace().length, Math::max);
          if (sent.incrementAndGet() == EVENTS) {
            done.complete(null);
          }
          return CompletableFuture.completedFuture(null);
        };
    ApiSpec spec = new ApiSpec();
    Binding<?> binding =
        new Binding<>(
            "subscribeVertices",
            Object.class,
            request -> CompletableFuture.completedFuture(source));
    Dispatcher dispatcher = new Dispatcher(spec, List.of(binding), eagerWorkers, 10);
    Caller client = new Caller("client", new RateLimiter(0, () -> 0), false, false);
    Subscriptions.Opening opening =
        new Subscriptions(dispatcher, client, socket, spec.model("Subscription"), 1).new Opening();

    opening
        .subscribe(spec.operation("subscribeVertices"), JsonNodeFactory.instance.objectNode())
        .join();
    opening.start();

    done.get(1, TimeUnit.MINUTES);
    assertThat(deepest).hasValueLessThan(EVENTS);
  }
}
