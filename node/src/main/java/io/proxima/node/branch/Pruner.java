package io.proxima.node.branch;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Deletes old states and orphans behind the final branch. The lineage's records and transactions
 * stay, and so does the first state, from which they rebuild any index. It runs on the thread that
 * writes branches.
 */
public final class Pruner {
  private static final int BRANCHES_AT_ONCE = 64;

  private final BranchStore branches;
  private final long retainedSlots;

  public Pruner(BranchStore branches, long retainedSlots) {
    this.branches = branches;
    this.retainedSlots = retainedSlots;
  }

  /** Does a bounded share of what is due, so that new branches never wait long. */
  public void prune() {
    long due = branches.holds.limit(branches.head().finalAt(Theta.DEFAULT).slot() - retainedSlots);
    int deleted = 0;
    for (int step = 0; step < BRANCHES_AT_ONCE && deleted < 100_000; step++) {
      Optional<Branch> next = branches.lineageAfter(branches.oldestStateSlot());
      if (next.isEmpty() || next.get().slot() > due) {
        return;
      }
      deleted += makeOldest(next.get());
    }
  }

  private int makeOldest(Branch oldest) {
    Batch batch = new Batch();
    byte[] id = oldest.id().toArray();
    ByteReader replaced = new ByteReader(requireNonNull(branches.store.get(Schema.REPLACED, id)));
    long endOfFirst = branches.commit(branches.first().id()).orElseThrow().endNode();
    while (replaced.remaining() > 0) {
      long node = replaced.u64();
      if (node >= endOfFirst) {
        branches.stateNodes.delete(batch, node);
      }
    }
    batch.delete(Schema.REPLACED, id);
    List<TransactionId> orphans = orphansUpTo(oldest);
    orphans.forEach(orphan -> deleteOrphan(batch, orphan));
    batch.put(Schema.META, Schema.OLDEST_STATE_SLOT, Schema.number(oldest.slot()));

    branches.retainFrom(oldest.slot());
    branches.store.write(batch);
    orphans.forEach(branches::forget);
    return batch.size();
  }

  private List<TransactionId> orphansUpTo(Branch oldest) {
    List<TransactionId> orphans = new ArrayList<>();
    branches.store.scan(
        Schema.BRANCHES,
        Schema.slotKey(branches.oldestStateSlot() + 1),
        (key, record) -> {
          TransactionId id = TransactionId.of(key);
          return id.slot() <= oldest.slot() && (id.equals(oldest.id()) || orphans.add(id));
        });
    return orphans;
  }

  private void deleteOrphan(Batch batch, TransactionId orphan) {
    byte[] id = orphan.toArray();
    boolean wasFollowed = branches.store.get(Schema.REVERTED, id) != null;
    Commit commit = branches.commit(orphan).orElse(null);
    if (commit != null) {
      batch.delete(Schema.REPLACED, id);
      for (long node = commit.firstNode(); node < commit.firstAddedNode(); node++) {
        branches.stateNodes.delete(batch, node);
      }
      for (long node = commit.firstAddedNode(); !wasFollowed && node < commit.endNode(); node++) {
        branches.addedNodes.delete(batch, node);
      }
    }
    if (!wasFollowed) {
      batch.delete(Schema.BRANCHES, id).delete(Schema.COMMITS, id).delete(Schema.TRANSACTIONS, id);
    }
  }
}
