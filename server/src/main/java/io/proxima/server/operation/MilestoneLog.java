package io.proxima.server.operation;

import io.proxima.node.Milestone;
import io.proxima.node.NodeListener;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** The newest milestones in the order of their attachment, which all subscribers read from. */
public final class MilestoneLog implements NodeListener {
  static final int CAPACITY = 4096;

  private final Milestone[] ring = new Milestone[CAPACITY];
  private long end;
  private CompletableFuture<Void> growth = new CompletableFuture<>();

  /** Milestones, and the position after them. */
  record Stretch(List<Milestone> milestones, long end) {}

  @Override
  public void onMilestone(Milestone milestone) {
    CompletableFuture<Void> awaited;
    synchronized (this) {
      ring[(int) (end++ % CAPACITY)] = milestone;
      awaited = growth;
      growth = new CompletableFuture<>();
    }
    awaited.complete(null);
  }

  synchronized long end() {
    return end;
  }

  /** What is still there from a position on. */
  synchronized Stretch from(long position) {
    return new Stretch(
        LongStream.range(Math.max(position, end - CAPACITY), end)
            .mapToObj(i -> ring[(int) (i % CAPACITY)])
            .toList(),
        end);
  }

  /**
   * Completes, perhaps on the node's thread, once there is something at a position or time is up.
   */
  synchronized CompletableFuture<Void> await(long position, Duration timeout) {
    return position < end
        ? CompletableFuture.completedFuture(null)
        : growth.copy().completeOnTimeout(null, timeout.toMillis(), TimeUnit.MILLISECONDS);
  }
}
