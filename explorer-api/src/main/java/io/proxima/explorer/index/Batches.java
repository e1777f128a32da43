package io.proxima.explorer.index;

import io.proxima.explorer.journal.Change;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.JournalWriter;
import io.proxima.explorer.journal.Place;
import io.proxima.explorer.journal.Row;
import io.proxima.ledger.value.Address;
import io.proxima.node.store.Batch;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Turns changes into the batch that stores them, or removes them again. The bytes depend on the
 * lineage alone, so an index that has been through reorganisations equals a rebuilt one.
 */
final class Batches {
  // A checkpoint costs a read, and each change without one slows queries a little. Counting the
  // changes would itself take a read, so checkpoints are drawn by lot.
  private static final double CHANGES_PER_CHECKPOINT = 32;

  private static final long GOLDEN_RATIO = 0x9e37_79b9_7f4a_7c15L;

  private final Index index;
  private final Holders holders;
  private boolean holdersAreLoaded;

  Batches(Index index) {
    this.index = index;
    this.holders = new Holders(index.constants());
  }

  /** The batch must be written before the next is asked for. */
  Batch toApply(BranchChanges changes) {
    Place first = changes.firstPlace();
    if (!holdersAreLoaded) {
      holders.load(index, first.previous());
      holdersAreLoaded = true;
    }
    Batch batch = new Batch();
    JournalWriter journal = writer(batch, changes);
    // No sender knows the branch's ID beforehand, so none can dodge the lot.
    long seed = lastWord(changes.branchId().toArray()) + first.ordinal();
    changes.forEachSubject((subject, rows) -> append(journal, seed, subject, rows));
    List<Change> ranks = holders.takeChanges();
    if (!ranks.isEmpty()) {
      append(journal, seed, Subject.HOLDERS, List.of(new Row(first, changes.branchId(), ranks)));
    }
    changes.spent().forEach(spent -> Spenders.put(batch, spent, first.slot()));
    return batch;
  }

  Batch toRevert(BranchChanges changes) {
    Batch batch = new Batch();
    JournalWriter journal = writer(batch, changes);
    changes.forEachSubject(
        (subject, rows) -> rows.forEach(row -> journal.remove(subject.key(), row.place())));
    journal.remove(Subject.HOLDERS.key(), changes.firstPlace());
    journal.removePages();
    changes.spent().forEach(spent -> Spenders.delete(batch, spent));
    holdersAreLoaded = false;
    return batch;
  }

  private void append(JournalWriter journal, long seed, Subject subject, List<Row> rows) {
    Address owner = subject.owner().orElse(null);
    double chance = owner == null ? 0 : holders.chanceFor(owner, rows);
    for (Row row : rows) {
      chance += row.changes().size() / CHANGES_PER_CHECKPOINT;
    }
    if (lot(seed, subject) >= chance) {
      journal.append(subject.key(), rows);
      return;
    }
    Holdings holdings = journal.appendWithCheckpoint(subject.key(), rows);
    if (owner != null) {
      holders.note(owner, holdings);
    }
  }

  private JournalWriter writer(Batch batch, BranchChanges changes) {
    return new JournalWriter(
        index.journal(), batch, changes.branchId(), changes.firstPlace().ordinal());
  }

  /** Evenly spread from 0 to below 1. */
  private static double lot(long seed, Subject subject) {
    long mixed = (seed ^ lastWord(subject.key().toArray())) * GOLDEN_RATIO;
    return (mixed >>> 11) * 0x1p-53;
  }

  private static long lastWord(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getLong(bytes.length - Long.BYTES);
  }
}
