package io.proxima.node.runtime;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.core.NodeCore;
import io.proxima.node.environment.Background;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.state.PrunedException;
import io.proxima.node.store.StoreException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that drives a core: it runs what others post, and ticks with the clock. */
final class CoreThread {
  private static final Logger LOG = LoggerFactory.getLogger(CoreThread.class);
  private static final int TASKS_BETWEEN_TICKS = 256;

  // Bounded by its sources: links stop reading, the API limits its calls, and admission refuses.
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private final Set<Runnable> refusals = ConcurrentHashMap.newKeySet();
  private volatile boolean running = true;

  void start(NodeCore core, LedgerClock clock, Runnable afterTick) {
    Thread thread = new Thread(() -> run(core, clock, afterTick), "proxima-core");
    thread.setDaemon(true);
    thread.start();
  }

  void post(Runnable task) {
    if (running) {
      tasks.add(task);
    }
  }

  /** Lets the core answer, at once or later. A question that fails does not stop the node. */
  <T> CompletableFuture<T> ask(Consumer<CompletableFuture<T>> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Runnable refusal =
        () -> answer.completeExceptionally(new IllegalStateException("the node has stopped"));
    refusals.add(refusal);
    CompletableFuture<T> result = answer.whenComplete((value, e) -> refusals.remove(refusal));
    post(
        () -> {
          try {
            question.accept(answer);
          } catch (IllegalArgumentException | PrunedException e) {
            answer.completeExceptionally(e);
          }
        });
    if (stopped.isDone()) {
      refusal.run();
    }
    return result;
  }

  /** Runs work on a pool. If it throws, the node stops: its state can no longer be trusted. */
  Background on(Executor pool) {
    return new Background() {
      @Override
      public <T> void run(Supplier<T> work, Consumer<T> then) {
        pool.execute(
            () -> {
              try {
                if (running) {
                  T result = work.get();
                  post(() -> then.accept(result));
                }
              } catch (RuntimeException | Error e) {
                post(
                    () -> {
                      throw e;
                    });
              }
            });
      }
    };
  }

  CompletableFuture<Void> stopped() {
    return stopped;
  }

  /** Returns once the core has done its last step. */
  void stop() {
    post(() -> running = false);
    stopped.exceptionally(failure -> null).join();
  }

  private void run(NodeCore core, LedgerClock clock, Runnable afterTick) {
    try {
      core.start();
      long lastTick = -1;
      while (running) {
        Timestamp now = clock.now();
        if (now.ticks() != lastTick) {
          lastTick = now.ticks();
          core.onTick();
          afterTick.run();
        }
        core.settle();
        runTasks(untilNextTick(clock, now));
      }
      stopped.complete(null);
    } catch (InterruptedException | RuntimeException | Error e) {
      running = false;
      if (!(e instanceof StoreException)) {
        LOG.error("The node has stopped on an unexpected error", e);
      }
      stopped.completeExceptionally(e);
    }
    refusals.forEach(Runnable::run);
  }

  private void runTasks(long waitNanos) throws InterruptedException {
    Runnable task = tasks.poll(waitNanos, TimeUnit.NANOSECONDS);
    for (int done = 1; task != null; done++) {
      task.run();
      task = done < TASKS_BETWEEN_TICKS ? tasks.poll() : null;
    }
  }

  /** Never longer than a tick, in case the clock is set back. */
  private static long untilNextTick(LedgerClock clock, Timestamp now) {
    Ledger ledger = clock.ledger();
    Duration left = Duration.between(clock.source().instant(), ledger.instantOf(now.plusTicks(1)));
    Duration tick = Duration.ofMillis(ledger.constants().tickMillis());
    return (left.compareTo(tick) < 0 ? left : tick).toNanos();
  }
}
