package io.proxima.explorer.view;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Lets callers wait for the index to move, with no thread held for any of them. */
@SuppressWarnings("FutureReturnValueIgnored") // Failures reach the waiter's own result.
public final class Waiters implements AutoCloseable {
  private static final int THREADS = 2;

  private final Set<Waiter<?>> waiting = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(THREADS, Waiters::daemon);

  public Waiters() {
    threads.setRemoveOnCancelPolicy(true);
  }

  /** For work that follows an answer of the node, whose own thread must not do it. */
  public Executor executor() {
    return threads;
  }

  /**
   * Probes now, whenever the index has moved, and at the timeout. Cancelling the result ends that.
   *
   * @return the first answer that is enough, or else the one at the timeout
   */
  public <T> CompletableFuture<T> await(
      Supplier<CompletableFuture<T>> probe, Predicate<T> isEnough, Duration timeout) {
    Waiter<T> waiter = new Waiter<>(probe, isEnough);
    Future<?> timer = threads.schedule(waiter::expire, timeout.toNanos(), TimeUnit.NANOSECONDS);
    waiting.add(waiter);

    waiter.result.whenComplete(
        (answer, failure) -> {
          waiting.remove(waiter);
          timer.cancel(false);
        });
    waiter.wake();
    return waiter.result;
  }

  /** Tells every waiter that the index has moved. */
  public void wakeAll() {
    waiting.forEach(Waiter::wake);
  }

  @Override
  public void close() {
    QueryException closed =
        new QueryException(QueryException.Reason.NOT_INDEXED_YET, "the node is shutting down");
    waiting.forEach(waiter -> waiter.result.completeExceptionally(closed));
    threads.shutdownNow();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "index-waiters");
    thread.setDaemon(true);
    return thread;
  }

  private final class Waiter<T> {
    final CompletableFuture<T> result = new CompletableFuture<>();
    private final Supplier<CompletableFuture<T>> probe;
    private final Predicate<T> isEnough;

    // However many branches go by meanwhile, a waiter has one probe queued or running.
    private final AtomicInteger wakeUps = new AtomicInteger();
    private volatile boolean expired;

    Waiter(Supplier<CompletableFuture<T>> probe, Predicate<T> isEnough) {
      this.probe = probe;
      this.isEnough = isEnough;
    }

    void expire() {
      expired = true;
      wake();
    }

    void wake() {
      if (wakeUps.getAndIncrement() == 0) {
        threads.execute(this::look);
      }
    }

    private void look() {
      int seen = wakeUps.get();
      boolean isLast = expired;

      CompletableFuture.completedFuture(probe)
          .thenCompose(Supplier::get)
          .whenComplete(
              (answer, failure) -> {
                if (failure != null) {
                  result.completeExceptionally(failure);
                } else if (isLast || isEnough.test(answer)) {
                  result.complete(answer);
                } else if (wakeUps.addAndGet(-seen) > 0) {
                  threads.execute(this::look);
                }
              });
    }
  }
}
