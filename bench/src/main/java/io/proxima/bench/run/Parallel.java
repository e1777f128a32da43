package io.proxima.bench.run;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs one task on each of several threads. */
public final class Parallel {
  private Parallel() {}

  /** Returns their results, or throws the first failure. */
  public static <T> List<T> run(int threads, IntFunction<T> task) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<T>> results =
          IntStream.range(0, threads)
              .mapToObj(i -> CompletableFuture.supplyAsync(() -> task.apply(i), pool))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  /** How many times a second all threads together complete their step. */
  public static double rate(int threads, Duration duration, IntFunction<Runnable> steps) {
    return run(
            threads,
            thread -> {
              Runnable step = steps.apply(thread);
              long start = System.nanoTime();
              long count = 0;
              for (; System.nanoTime() - start < duration.toNanos(); count++) {
                step.run();
              }
              return count * 1e9 / (System.nanoTime() - start);
            })
        .stream()
        .mapToDouble(rate -> rate)
        .sum();
  }
}
