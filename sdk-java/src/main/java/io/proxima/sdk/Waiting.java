package io.proxima.sdk;

import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.OutcomeUnknownException;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransactionFailedException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps asking after transactions, through a node's outages, until there is an outcome. */
public final class Waiting {
  private Waiting() {}

  /**
   * Repeats a look, which is told how much time is left, until it gives a result. Any failure but a
   * {@link TransactionFailedException} says nothing of the transactions' fate, so it comes out as
   * an {@link OutcomeUnknownException}.
   */
  public static <T> T until(
      Duration timeout, Supplier<List<TransactionId>> ids, Function<Duration, Optional<T>> look) {
    long start = System.nanoTime();
    Backoff backoff = new Backoff();
    RuntimeException trouble = null;
    Duration left = timeout;
    try {
      do {
        try {
          Optional<T> outcome = look.apply(left);
          if (outcome.isPresent()) {
            return outcome.get();
          }
          trouble = null;
          backoff = new Backoff();
        } catch (ProximaException e) {
          // Behind a load balancer, the transaction may not have reached this node yet.
          if (!e.isRetryable()
              && !(e instanceof ApiException refusal && refusal.code().equals("not_found"))) {
            throw e;
          }
          trouble = e;
        }
        backoff.pause();
        left = timeout.minusNanos(System.nanoTime() - start);
      } while (!left.isNegative());
    } catch (TransactionFailedException e) {
      throw e;
    } catch (ProximaException | MalformedException e) {
      trouble = e;
    }
    throw new OutcomeUnknownException(ids.get(), trouble);
  }
}
