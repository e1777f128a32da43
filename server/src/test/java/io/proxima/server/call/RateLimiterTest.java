package io.proxima.server.call;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
  private final AtomicLong nanos = new AtomicLong(Long.MAX_VALUE - 1000);
  private final RateLimiter limiter = new RateLimiter(10, nanos::get);

  @Test
  void aClientGetsOneSecondsWorthAtOnceAndThenItsRate() {
    assertThat(granted("one")).isEqualTo(10);
    nanos.addAndGet(Duration.ofMillis(300).toNanos());
    assertThat(granted("one")).isEqualTo(3);
    nanos.addAndGet(Duration.ofHours(1).toNanos());
    assertThat(granted("one")).isEqualTo(10);
  }

  @Test
  void clientsAreCountedApart() {
    granted("one");
    assertThat(granted("another")).isEqualTo(10);
  }

  private int granted(String client) {
    int granted = 0;
    for (int attempt = 0; attempt < 100; attempt++) {
      try {
        limiter.charge(client);
        granted++;
      } catch (ApiException refusal) {
        assertThat(refusal.code()).isEqualTo(ErrorCode.RATE_LIMITED);
      }
    }
    return granted;
  }
}
