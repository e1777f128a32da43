package io.proxima.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps paying through one node, and notes what that node calls final. */
public final class Load implements AutoCloseable {
  private static final int PAUSE_MILLIS = 100;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Set<String> finals = ConcurrentHashMap.newKeySet();
  private final Deque<String> pending = new ArrayDeque<>();
  private volatile Throwable lastFailure;

  /** The payment is a call that returns the ID of the transaction that it made. */
  public Load(Api api, Supplier<String> payment) {
    timer.scheduleWithFixedDelay(() -> step(api, payment), 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  public void awaitFinals(int count) {
    await()
        .atMost(Api.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(finals)
                    .as("last failure: %s", lastFailure)
                    .hasSizeGreaterThanOrEqualTo(count));
  }

  /** The payments that the node has reported as final. */
  public Set<String> finals() {
    return Set.copyOf(finals);
  }

  @Override
  public void close() throws InterruptedException {
    timer.shutdown();
    assertThat(timer.awaitTermination(Api.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
  }

  private void step(Api api, Supplier<String> payment) {
    try {
      for (int looks = Math.min(3, pending.size()); looks > 0; looks--) {
        String id = pending.remove();
        (api.status(id).equals("final") ? finals : pending).add(id);
      }
      pending.add(payment.get());
    } catch (Exception | AssertionError e) {
      // The node is killed under this load on purpose.
      lastFailure = e;
    }
  }
}
