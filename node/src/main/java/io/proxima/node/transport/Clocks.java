package io.proxima.node.transport;

import java.time.Duration;
import java.time.InstantSource;
import java.util.function.LongSupplier;

/**
 * The transport's two sources of time.
 *
 * @param nanos never jumps, and so decides every time-out
 * @param wall is compared with the clocks of peers
 */
record Clocks(LongSupplier nanos, InstantSource wall) {
  static final Clocks SYSTEM = new Clocks(System::nanoTime, InstantSource.system());

  long now() {
    return nanos.getAsLong();
  }

  long after(Duration wait) {
    return now() + wait.toNanos();
  }

  boolean reached(long deadline) {
    return now() - deadline >= 0;
  }
}
