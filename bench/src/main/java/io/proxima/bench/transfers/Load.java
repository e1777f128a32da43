package io.proxima.bench.transfers;

import io.proxima.bench.run.Api;
import io.proxima.bench.run.Parallel;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Offers payments in order at a steady rate, or slower while all connections wait for an answer.
 * One that is refused is offered again first.
 */
final class Load {
  private static final int BATCH = 500;

  /** By payment: when it was last sent and accepted, in epoch milliseconds, or 0. */
  final long[] acceptedAt;

  private final Payments payments;
  private final int connections;
  private final Queue<Integer> again = new PriorityQueue<>();
  private int next;
  private long offered;
  private long refused;

  Load(Payments payments, int connections) {
    this.connections = connections;
    this.payments = payments;
    this.acceptedAt = new long[payments.count()];
  }

  synchronized long offered() {
    return offered;
  }

  synchronized long refused() {
    return refused;
  }

  void run(List<Api> nodes, double perSecond, Instant start, Instant end) {
    int size = (int) Math.max(1, Math.min(BATCH, perSecond / 10));
    AtomicLong batches = new AtomicLong();
    Parallel.run(
        connections,
        connection -> {
          while (true) {
            long batch = batches.getAndIncrement();
            Instant due = start.plusMillis((long) (1_000 * (batch + 1) * size / perSecond));
            LockSupport.parkNanos(Duration.between(Instant.now(), due).toNanos());
            if (!Instant.now().isBefore(end)) {
              return batch;
            }
            offer(nodes.get((int) (batch % nodes.size())), take(size));
          }
        });
  }

  private void offer(Api node, List<Integer> batch) {
    if (batch.isEmpty()) {
      return;
    }
    long sentAt = System.currentTimeMillis();
    BitSet turnedAway = Submitter.submit(node, batch.stream().map(payments::hex).toList());
    synchronized (this) {
      for (int i = 0; i < batch.size(); i++) {
        if (turnedAway.get(i)) {
          again.add(batch.get(i));
          refused++;
        } else {
          acceptedAt[batch.get(i)] = sentAt;
        }
      }
    }
  }

  private synchronized List<Integer> take(int size) {
    List<Integer> batch = new ArrayList<>(size);
    while (batch.size() < size && (!again.isEmpty() || next < payments.count())) {
      batch.add(again.isEmpty() ? next++ : again.remove());
    }
    offered += batch.size();
    return batch;
  }
}
