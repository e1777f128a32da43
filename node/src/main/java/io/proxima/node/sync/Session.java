package io.proxima.node.sync;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.admission.Admission;
import io.proxima.node.admission.Capacity;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.peer.Message;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of pages from one peer, which asks for more only as fast as branches attach. */
final class Session {
  private static final int MOST_UNATTACHED = 512;

  /** After this long another peer gets its turn, so that a slow one cannot hold a node back. */
  private static final int TURN_SLOTS = 32;

  /** How a session stands. */
  enum Outcome {
    RUNNING,
    DELIVERED,
    FAILED
  }

  final Peer peer;

  private final LedgerClock clock;
  private final Tangle tangle;
  private final Admission admission;
  private final long roomBytes;
  private final long patience;
  private final long startedAt;
  private final List<TransactionId> known;
  private final Deque<TransactionId> unattached = new ArrayDeque<>();
  private @Nullable TransactionId lastBranch;
  private @Nullable TransactionId lastTransaction;
  private @Nullable TransactionId lastAttached;
  private long firstSlot = -1;
  private long progressAt;
  private int pagesInHand;
  private boolean asking;
  private boolean exhausted;

  Session(
      Peer peer,
      List<TransactionId> known,
      LedgerClock clock,
      Tangle tangle,
      Admission admission,
      Capacity capacity) {
    this.peer = peer;
    this.known = known;
    this.clock = clock;
    this.tangle = tangle;
    this.admission = admission;
    this.roomBytes = capacity.tangleBytes() / 2;
    this.patience = clock.ticksOfAtLeast(Timestamp.TICKS_PER_SLOT, Duration.ofSeconds(10));
    this.startedAt = clock.ticks();
    this.progressAt = startedAt;
  }

  /** The newest branch that this session has brought. */
  Optional<TransactionId> lastAttached() {
    return Optional.ofNullable(lastAttached);
  }

  void onPage(List<Transaction> page, Runnable done) {
    if (!asking) {
      done.run();
      return;
    }
    asking = false;
    exhausted = page.isEmpty();
    progressAt = clock.ticks();
    List<Transaction> fresh = new ArrayList<>();
    int complete = 0;
    for (Transaction transaction : page) {
      fresh.add(transaction);
      lastTransaction = transaction.id();
      if (transaction.isBranch()) {
        if (tangle.isCommitted(transaction.id())) {
          fresh.subList(complete, fresh.size()).clear();
        }
        complete = fresh.size();
        unattached.add(transaction.id());
        lastBranch = transaction.id();
        lastTransaction = null;
      }
    }
    pagesInHand++;
    admission.admit(
        fresh,
        new Origin(Origin.Kind.HISTORY, peer.link),
        verdicts -> {
          pagesInHand--;
          done.run();
        });
  }

  /** Only a node that needs the lineage lets it crowd out live traffic. */
  Outcome advance(boolean needed) {
    long now = clock.ticks();
    while (!unattached.isEmpty() && tangle.isAttached(unattached.element())) {
      lastAttached = unattached.remove();
      firstSlot = firstSlot < 0 ? lastAttached.slot() : firstSlot;
      progressAt = now;
    }
    boolean turnOver = now - startedAt > Math.max(TURN_SLOTS * Timestamp.TICKS_PER_SLOT, patience);
    if ((exhausted || turnOver) && !asking && unattached.isEmpty()) {
      return lastAttached == null ? Outcome.FAILED : Outcome.DELIVERED;
    }
    if (now - progressAt > patience || isSlowerThanTheLedger(now)) {
      return Outcome.FAILED;
    }
    if (!asking && !exhausted && !turnOver && hasRoom(needed)) {
      ask();
    }
    return Outcome.RUNNING;
  }

  private boolean isSlowerThanTheLedger(long now) {
    long gained = lastAttached == null ? 0 : lastAttached.slot() - firstSlot;
    return now - startedAt > 6 * patience + 2 * gained * Timestamp.TICKS_PER_SLOT;
  }

  /** A branch larger than the room must still arrive whole. */
  private boolean hasRoom(boolean needed) {
    return pagesInHand < 2
        && ((needed && unattached.isEmpty())
            || (unattached.size() < MOST_UNATTACHED && tangle.vertices().heapBytes() < roomBytes));
  }

  private void ask() {
    List<TransactionId> from = new ArrayList<>(known);
    if (lastBranch != null) {
      from.add(0, lastBranch);
    }
    asking = true;
    peer.link.send(new Message.GetHistory(from, Optional.ofNullable(lastTransaction)));
  }
}
