package io.proxima.node.runtime;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The threads that work for a core. */
final class Workers implements AutoCloseable {
  // One core is left to the threads that turn payments into branches. Under overload they then keep
  // up with what validation lets in, and the excess is refused.
  final ExecutorService bulk =
      pool("validation", Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
  final ExecutorService urgent = pool("milestones", 1);
  final ExecutorService storage = pool("storage", 1);

  /** Lets a write that has begun finish. */
  @Override
  public void close() {
    List<ExecutorService> pools = List.of(bulk, urgent, storage);
    pools.forEach(ExecutorService::shutdown);
    try {
      for (ExecutorService pool : pools) {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static ExecutorService pool(String name, int threads) {
    return Executors.newFixedThreadPool(
        threads,
        task -> {
          Thread thread = new Thread(task, "proxima-" + name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
