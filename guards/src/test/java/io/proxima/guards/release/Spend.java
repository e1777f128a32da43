package io.proxima.guards.release;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import java.util.ArrayList;
import java.util.List;

/** A transaction and the outputs that it consumes; as bytes, each follows its length. */
public record Spend(Transaction transaction, List<Output> consumed) {
  public static Spend parse(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    Transaction transaction = Transaction.parse(in.bytes(in.u16()));
    List<Output> consumed = new ArrayList<>();
    while (consumed.size() < transaction.inputs().size()) {
      consumed.add(Output.parse(in.bytes(in.u16())));
    }
    return new Spend(transaction, consumed);
  }

  public byte[] toArray() {
    ByteWriter out = new ByteWriter().u16(transaction.size()).bytes(transaction.toArray());
    consumed.forEach(output -> out.u16(output.size()).bytes(output.toArray()));
    return out.toArray();
  }
}
