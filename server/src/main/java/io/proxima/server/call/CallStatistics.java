package io.proxima.server.call;

import java.util.concurrent.atomic.LongAdder;

/** Running totals for one operation. */
public record CallStatistics(
    String operationId, LongAdder calls, LongAdder errors, LongAdder nanos) {
  CallStatistics(String operationId) {
    this(operationId, new LongAdder(), new LongAdder(), new LongAdder());
  }

  void add(long startedNanos, boolean failed) {
    calls.increment();
    nanos.add(System.nanoTime() - startedNanos);
    if (failed) {
      errors.increment();
    }
  }
}
