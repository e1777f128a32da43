package io.proxima.sdk;

import io.proxima.sdk.error.ProximaException;

/** Pauses between tries, each twice as long as the last. */
public final class Backoff {
  private static final long FIRST_MILLIS = 100;
  private static final long LONGEST_MILLIS = 3200;

  private long millis = FIRST_MILLIS;

  public void pause() {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw ProximaException.interrupted(e);
    }
    millis = Math.min(2 * millis, LONGEST_MILLIS);
  }
}
