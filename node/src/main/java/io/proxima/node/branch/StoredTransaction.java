package io.proxima.node.branch;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.node.store.Batch;
import java.util.ArrayList;
import java.util.List;

/** A transaction on disk carries what it consumes, so reading it back needs nothing else. */
final class StoredTransaction {
  private StoredTransaction() {}

  static void put(Batch batch, ValidTransaction valid) {
    byte[] raw = valid.transaction().toArray();
    ByteWriter out = new ByteWriter().u32(raw.length).bytes(raw);
    for (Output consumed : valid.consumed()) {
      out.u16(consumed.size()).bytes(consumed.toArray());
    }
    batch.put(Schema.TRANSACTIONS, valid.id().toArray(), out.toArray());
  }

  static ValidTransaction parse(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    Transaction transaction = Transaction.parse(in.bytes((int) in.u32()));
    List<Output> consumed = new ArrayList<>();
    while (in.remaining() > 0) {
      consumed.add(Output.parse(in.bytes(in.u16())));
    }
    return ValidTransaction.trusted(transaction, consumed);
  }
}
