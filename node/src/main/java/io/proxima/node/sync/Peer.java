package io.proxima.node.sync;

import io.proxima.ledger.value.Timestamp;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import org.jspecify.annotations.Nullable;

/** What sync knows of one peer. */
final class Peer {
  private static final int LONGEST_PAUSE_SLOTS = 256;

  final Link link;
  Message.@Nullable Status status;

  /** Since which tick it has offered something that the node lacks, without a break. */
  long aheadSince = Long.MAX_VALUE;

  long notBefore;
  long lastAskedAt;
  boolean beingServed;
  private int pauseSlots = 2;

  /** It queues behind the others, or coming back would be a way to go first. */
  Peer(Link link, long now) {
    this.link = link;
    this.lastAskedAt = now;
  }

  /** It may be lying or just slow, so it is left alone for longer each time but not banned. */
  void failed(long now) {
    notBefore = now + (long) pauseSlots * Timestamp.TICKS_PER_SLOT;
    pauseSlots = Math.min(LONGEST_PAUSE_SLOTS, 4 * pauseSlots);
  }

  void delivered() {
    pauseSlots = 2;
  }
}
