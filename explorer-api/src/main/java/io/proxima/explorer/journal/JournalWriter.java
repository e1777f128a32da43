package io.proxima.explorer.journal;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.Batch;
import java.util.List;

/** Puts the rows of one branch into a batch, or their removal. Each subject may come once. */
public final class JournalWriter {
  private static final int BRANCH_BYTES_IN_PAGE_NAME = 12;

  private final Journal journal;
  private final Batch batch;
  private final Place start;
  private final TreeWriter trees;

  /** For rows from {@code firstOrdinal} on: a starting state is written in many batches. */
  public JournalWriter(Journal journal, Batch batch, TransactionId branchId, long firstOrdinal) {
    this.journal = journal;
    this.batch = batch;
    this.start = new Place(branchId.slot(), firstOrdinal);
    // The ID starts with the slot, and its hash tells the pages of rival branches apart.
    byte[] prefix = new ByteReader(branchId.toArray()).bytes(BRANCH_BYTES_IN_PAGE_NAME);
    this.trees =
        new TreeWriter(
            journal.trees, batch, new ByteWriter().bytes(prefix).u32(firstOrdinal).toArray());
  }

  /** Costs one write for each row, and no read. */
  public void append(Bytes subject, List<Row> rows) {
    for (Row row : rows) {
      batch.put(Journal.ROWS, Journal.key(subject, row.place()), encode(row).toArray());
    }
  }

  /** Appends rows, gives the last one a checkpoint, and returns the set as it then is. */
  public Holdings appendWithCheckpoint(Bytes subject, List<Row> rows) {
    Holdings holdings = journal.holdings(subject, start.previous());
    rows.forEach(holdings::include);
    append(subject, rows.subList(0, rows.size() - 1));
    Row last = rows.get(rows.size() - 1);
    byte[] value = holdings.writeWith(trees).writeTo(encode(last)).toArray();
    batch.put(Journal.ROWS, Journal.key(subject, last.place()), value);
    return holdings;
  }

  public void remove(Bytes subject, Place place) {
    batch.delete(Journal.ROWS, Journal.key(subject, place));
  }

  /** Removes the pages of this branch, which must be the newest. */
  public void removePages() {
    journal.store.scan(
        Journal.PAGES,
        new ByteWriter().u32(start.slot()).toArray(),
        (page, node) -> {
          batch.delete(Journal.PAGES, page);
          return true;
        });
  }

  private static ByteWriter encode(Row row) {
    ByteWriter out = new ByteWriter();
    row.writeTo(out);
    return out;
  }
}
