package io.proxima.explorer.journal;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.List;

/** What one transaction changed in one set. */
public record Row(Place place, TransactionId transactionId, List<Change> changes) {
  void writeTo(ByteWriter out) {
    out.bytes(transactionId.toArray()).u32(changes.size());
    for (Change change : changes) {
      Bytes key = change.item().key();
      out.u8(change.added() ? 1 : 0).u8(key.length()).bytes(key.toArray());
      out.u64(change.item().amount().units());
    }
  }

  static Row read(Place place, ByteReader in) {
    TransactionId transactionId = TransactionId.of(in.bytes(TransactionId.LENGTH));
    List<Change> changes = new ArrayList<>();
    for (long left = in.u32(); left > 0; left--) {
      boolean added = in.u8() == 1;
      changes.add(new Change(new Item(Bytes.wrap(in.bytes(in.u8())), in.amount()), added));
    }
    return new Row(place, transactionId, changes);
  }
}
