package io.proxima.explorer.feed;

import io.proxima.explorer.view.Cursor;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;

/**
 * What a subscriber has applied: all the ancestors of a branch, and the first transactions of it.
 *
 * @param applied how many of the branch's transactions, or {@link #WHOLE}
 * @param settled the newest branch that was final when the subscriber applied this one
 */
record FeedPosition(TransactionId branchId, int applied, TransactionId settled) {
  static final int WHOLE = Integer.MAX_VALUE;

  private static final String LIST = "feed";

  boolean isWhole() {
    return applied == WHOLE;
  }

  String format() {
    byte[] position = new ByteWriter().u32(applied).bytes(settled.toArray()).toArray();
    return new Cursor(branchId, Bytes.wrap(position)).format(LIST);
  }

  static FeedPosition parse(String text) {
    Cursor cursor = Cursor.parse(text, LIST, Integer.BYTES + TransactionId.LENGTH);
    ByteReader in = new ByteReader(cursor.position().toArray());
    long applied = in.u32();
    if (applied > WHOLE) {
      throw Cursor.invalid();
    }
    return new FeedPosition(
        cursor.branchId(), (int) applied, TransactionId.of(in.bytes(TransactionId.LENGTH)));
  }
}
