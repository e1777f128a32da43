package io.proxima.node.gossip;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.peer.Link;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The transactions that the node is pulling. Each is asked of one peer at a time. */
final class Wants {
  private static final int ATTEMPTS = 6;
  private static final int MOST_PER_PEER = 65_536;

  private static final class Want {
    final TransactionId id;
    final Link blamed;
    final Deque<Link> holders = new ArrayDeque<>(2);
    boolean needed;
    int attempts;
    long retryAt;

    Want(TransactionId id, Link blamed) {
      this.id = id;
      this.blamed = blamed;
    }
  }

  private final LedgerClock clock;
  private final RandomGenerator random;
  private final Map<Link, Outbox> peers;
  private final Predicate<TransactionId> isHere;
  private final long retryTicks;
  private final Map<TransactionId, Want> byId = new HashMap<>();
  private final Map<Link, Integer> countByPeer = new HashMap<>();
  private final Queue<Want> byRetry = new ArrayDeque<>();

  Wants(Environment environment, Map<Link, Outbox> peers, Predicate<TransactionId> isHere) {
    this.clock = environment.clock();
    this.random = environment.random();
    this.peers = peers;
    this.isHere = isHere;
    this.retryTicks = clock.ticksOfAtLeast(8, Duration.ofMillis(400));
  }

  /**
   * Wants a transaction that a peer should have.
   *
   * @param needed whether a past cone lacks it, which exempts it from its sender's limits
   */
  void want(TransactionId id, Link holder, boolean needed) {
    Want want = byId.get(id);
    if (want != null) {
      want.needed |= needed;
      if (want.holders.size() < ATTEMPTS && !want.holders.contains(holder)) {
        want.holders.add(holder);
      }
    } else if (!isHere.test(id) && countByPeer.getOrDefault(holder, 0) < MOST_PER_PEER) {
      want = new Want(id, holder);
      want.needed = needed;
      byId.put(id, want);
      countByPeer.merge(holder, 1, Integer::sum);
      ask(want, holder);
    }
  }

  /** Notes an arrival, and returns whether a cone needs it. */
  boolean arrived(TransactionId id) {
    Want want = byId.get(id);
    if (want != null) {
      drop(want);
    }
    return want != null && want.needed;
  }

  void retryDue() {
    long now = clock.ticks();
    while (!byRetry.isEmpty() && byRetry.element().retryAt <= now) {
      Want want = byRetry.remove();
      if (want.equals(byId.get(want.id))) {
        Link next = want.attempts < ATTEMPTS && !isHere.test(want.id) ? nextPeer(want) : null;
        if (next == null) {
          drop(want);
        } else {
          ask(want, next);
        }
      }
    }
  }

  private @Nullable Link nextPeer(Want want) {
    Link holder = want.holders.poll();
    if (holder != null || !want.needed || peers.isEmpty()) {
      return holder;
    }
    return List.copyOf(peers.keySet()).get(random.nextInt(peers.size()));
  }

  private void ask(Want want, Link link) {
    want.attempts++;
    want.retryAt = clock.ticks() + retryTicks;
    byRetry.add(want);
    Outbox outbox = peers.get(link);
    if (outbox != null) {
      outbox.pull(want.id);
    }
  }

  private void drop(Want want) {
    byId.remove(want.id);
    countByPeer.computeIfPresent(want.blamed, (link, count) -> count == 1 ? null : count - 1);
  }
}
