package io.proxima.node.sequencer;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Schema;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The baseline that a sequencer last built on, and its last branch's slot. Each is on disk before
 * anything is published, so that no restart lends the same capital to two lineages.
 */
final class Vote {
  private final KeyValueStore store;
  private final byte[] key;
  private @Nullable TransactionId baseline;
  private long branchSlot;

  Vote(KeyValueStore store, ChainId sequencer) {
    this.store = store;
    this.key = sequencer.toArray();
    byte[] stored = store.get(Schema.VOTES, key);
    if (stored != null) {
      ByteReader in = new ByteReader(stored);
      baseline = TransactionId.of(in.bytes(TransactionId.LENGTH));
      branchSlot = in.u32();
    }
  }

  Optional<TransactionId> baseline() {
    return Optional.ofNullable(baseline);
  }

  /** The slot of that baseline, or -1. */
  long slot() {
    return baseline == null ? -1 : baseline.slot();
  }

  long branchSlot() {
    return branchSlot;
  }

  void forMilestones(Branch newBaseline) {
    write(newBaseline.id(), branchSlot);
  }

  void forBranch(Branch predecessor, long slot) {
    if (slot == slot() + 1) {
      // A restarted sequencer skips the branch after its stored baseline anyway.
      branchSlot = slot;
    } else {
      write(baseline == null || predecessor.slot() > slot() ? predecessor.id() : baseline, slot);
    }
  }

  private void write(TransactionId newBaseline, long newBranchSlot) {
    byte[] value = new ByteWriter().bytes(newBaseline.toArray()).u32(newBranchSlot).toArray();
    store.writeDurably(new Batch().put(Schema.VOTES, key, value));
    baseline = newBaseline;
    branchSlot = newBranchSlot;
  }
}
