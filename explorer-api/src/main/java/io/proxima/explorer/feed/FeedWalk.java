package io.proxima.explorer.feed;

import io.proxima.explorer.index.BranchTransactions;
import io.proxima.explorer.index.Index;
import io.proxima.explorer.view.QueryException;
import io.proxima.explorer.view.View;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Theta;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes one page of the feed: back from the subscriber's position to the lineage, then along it.
 */
final class FeedWalk {
  private static final int MOST_TRANSACTIONS_READ = 5_000;
  private static final int MOST_BYTES = 1 << 20;

  /** What one event carries. */
  private record Part(List<TransactionId> ids, List<ValidTransaction> transactions) {}

  private final View view;
  private final Index index;
  private final FeedRequest request;
  private final Branch settled;
  private final long lastSlot;

  private final List<FeedEvent> events = new ArrayList<>();
  private FeedPosition position;
  private int read;
  private int passed;
  private long bytes;

  FeedWalk(View latest, FeedRequest request, FeedPosition position) {
    this.view = latest;
    this.index = latest.index();
    this.request = request;
    this.position = position;
    Theta theta = request.finalAt();
    this.settled = latest.finalAt(theta == null ? Theta.DEFAULT : theta);
    this.lastSlot = theta == null ? latest.branch().slot() : settled.slot();
  }

  FeedPage page() {
    boolean moved = true;
    while (moved && hasRoom()) {
      moved = step();
    }
    return new FeedPage(events, position.format());
  }

  private boolean step() {
    TransactionId id = position.branchId();
    long startSlot = index.start().slot();
    if (id.slot() < startSlot || (id.slot() == startSlot && !position.isWhole())) {
      throw view.beforeIndex("the cursor's branch " + id);
    }
    // The subscriber may come from a node that is further on. That is no reason to revert.
    if (id.slot() > lastSlot) {
      return false;
    }
    if (view.contains(id)) {
      return advance();
    }
    // Nor does a lineage that is not final here overrule one that was final there.
    if (position.settled().slot() > settled.slot() && !view.contains(position.settled())) {
      return false;
    }
    retreat();
    return true;
  }

  private boolean advance() {
    if (!position.isWhole()) {
      apply(index.branch(position.branchId()), position.applied());
      return true;
    }
    Optional<TransactionId> next =
        index.lineage().after(position.branchId().slot()).filter(id -> id.slot() <= lastSlot);
    next.ifPresent(id -> apply(index.branch(id), 0));
    return next.isPresent();
  }

  private void apply(Branch branch, int from) {
    List<TransactionId> ids = index.transactions().idsOf(branch.id());
    Part part = new Part(new ArrayList<>(), new ArrayList<>());
    int applied = from;
    while (applied < ids.size() && hasRoom()) {
      offer(ids.get(applied++), part);
    }
    boolean lastPart = applied >= ids.size();
    Branch newestFinal = branch.slot() < settled.slot() ? branch : settled;
    // What another node gave as final stays so, though this one may not be as far yet.
    boolean keepsOwn =
        position.settled().slot() > newestFinal.slot() && view.contains(position.settled());
    position =
        new FeedPosition(
            branch.id(),
            lastPart ? FeedPosition.WHOLE : applied,
            keepsOwn ? position.settled() : newestFinal.id());
    events.add(
        new FeedEvent(
            FeedEvent.Type.APPLY,
            branch,
            part.ids,
            part.transactions,
            lastPart,
            false,
            position.format()));
  }

  private void retreat() {
    Optional<Branch> orphan = index.history().branch(position.branchId());
    TransactionId predecessor = orphan.map(Branch::predecessorId).orElse(null);
    if (predecessor != null && index.transactions().areKept(position.branchId())) {
      revert(orphan.orElseThrow(), predecessor);
    } else if (position.settled().slot() < position.branchId().slot()
        && view.contains(position.settled())) {
      position = new FeedPosition(position.settled(), FeedPosition.WHOLE, position.settled());
      events.add(
          new FeedEvent(
              FeedEvent.Type.REWIND,
              index.branch(position.branchId()),
              List.of(),
              List.of(),
              true,
              false,
              position.format()));
    } else {
      throw new QueryException(
          QueryException.Reason.ORPHANED_BRANCH,
          "the cursor's branch %s is not on this node's lineage, nor is the final branch before it"
              .formatted(position.branchId()));
    }
  }

  private void revert(Branch branch, TransactionId predecessor) {
    List<TransactionId> ids = index.transactions().idsOf(branch.id());
    Part part = new Part(new ArrayList<>(), new ArrayList<>());
    int applied = Math.min(position.applied(), ids.size());
    while (applied > 0 && hasRoom()) {
      offer(ids.get(--applied), part);
    }
    boolean wasFinal = branch.slot() <= position.settled().slot();
    position =
        applied == 0
            ? new FeedPosition(predecessor, FeedPosition.WHOLE, position.settled())
            : new FeedPosition(branch.id(), applied, position.settled());
    events.add(
        new FeedEvent(
            FeedEvent.Type.REVERT,
            branch,
            part.ids,
            part.transactions,
            applied == 0,
            wasFinal,
            position.format()));
  }

  private void offer(TransactionId id, Part part) {
    if (!request.idsOnly() || !request.filter().passesAll()) {
      ValidTransaction transaction = index.transactions().get(id);
      read++;
      if (!request.filter().passes(transaction)) {
        return;
      }
      if (!request.idsOnly()) {
        part.transactions.add(transaction);
        bytes += BranchTransactions.sizeOf(transaction);
      }
    }
    part.ids.add(id);
    passed++;
  }

  private boolean hasRoom() {
    return passed < request.limit()
        && events.size() < request.limit()
        && read < MOST_TRANSACTIONS_READ
        && bytes < MOST_BYTES;
  }
}
