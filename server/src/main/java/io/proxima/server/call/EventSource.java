package io.proxima.server.call;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The events of a subscription. They are pulled, and only once the client has taken the previous
 * ones, so a slow client costs one batch of memory and delays nobody.
 */
@FunctionalInterface
public interface EventSource {
  /** How long a source waits for events. A subscription that has ended lingers no longer. */
  Duration PATIENCE = Duration.ofSeconds(5);

  /** Some events, or none after a while without any. */
  CompletableFuture<Batch> next();

  /** Events in order, and whether the subscription ends with them. */
  record Batch(List<?> events, boolean last) {}
}
