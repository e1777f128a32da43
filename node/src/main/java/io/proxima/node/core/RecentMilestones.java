package io.proxima.node.core;

import io.proxima.node.Milestone;
import io.proxima.node.NodeListener;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.TangleListener;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The last sequencer transactions that were attached, for pictures of the tangle. */
final class RecentMilestones implements TangleListener {
  private static final int KEPT = 4096;

  private final LedgerClock clock;
  private final NodeListener events;
  private final Deque<Milestone> milestones = new ArrayDeque<>();

  RecentMilestones(LedgerClock clock, NodeListener events) {
    this.clock = clock;
    this.events = events;
  }

  @Override
  public void onAttached(Attachment attachment) {
    if (attachment.vertex().id().slot() + 1 < clock.slot()) {
      return;
    }
    Milestone milestone = attachment.summary();
    if (milestones.size() == KEPT) {
      milestones.remove();
    }
    milestones.add(milestone);
    events.onMilestone(milestone);
  }

  List<Milestone> from(long slot, int limit) {
    return milestones.stream()
        .filter(milestone -> milestone.id().slot() >= slot)
        .sorted(Comparator.comparing(Milestone::id))
        .limit(limit)
        .toList();
  }
}
