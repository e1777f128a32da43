package io.proxima.server.call;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Gives each client so many calls a second, and lets it use a second's worth at once. */
public final class RateLimiter {
  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final int REMEMBERED_CLIENTS = 100_000;

  private final int callsPerSecond;
  private final LongSupplier nanoTime;

  /** For each client, the time up to which its calls have used its allowance. */
  private final Cache<Object, AtomicLong> usedUntil =
      Caffeine.newBuilder().maximumSize(REMEMBERED_CLIENTS).executor(Runnable::run).build();

  /** A rate of 0 means no limit. */
  public RateLimiter(int callsPerSecond, LongSupplier nanoTime) {
    this.callsPerSecond = callsPerSecond;
    this.nanoTime = nanoTime;
  }

  void charge(Object client) {
    if (callsPerSecond == 0) {
      return;
    }
    long now = nanoTime.getAsLong();
    AtomicLong used = usedUntil.get(client, unknown -> new AtomicLong(now));
    while (true) {
      long before = used.get();
      long ahead = Math.max(before - now, 0) + SECOND / callsPerSecond;
      if (ahead > SECOND) {
        throw new ApiException(
            ErrorCode.RATE_LIMITED, "a client may make " + callsPerSecond + " calls a second");
      }
      if (used.compareAndSet(before, now + ahead)) {
        return;
      }
    }
  }
}
