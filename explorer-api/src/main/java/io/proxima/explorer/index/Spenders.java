package io.proxima.explorer.index;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.Table;
import java.util.Optional;

/** Who spent each output on the indexed lineage. */
public final class Spenders {
  static final Table TABLE = new Table("spenders");

  /** A transaction that consumed an output, and the slot of the branch that added it. */
  public record Spend(TransactionId transactionId, long slot) {}

  private final KeyValueStore store;

  Spenders(KeyValueStore store) {
    this.store = store;
  }

  public Optional<Spend> of(OutputId id) {
    return Optional.ofNullable(store.get(TABLE, id.toArray()))
        .map(ByteReader::new)
        .map(in -> new Spend(TransactionId.of(in.bytes(TransactionId.LENGTH)), in.u32()));
  }

  static void put(Batch batch, BranchChanges.Spent spent, long slot) {
    ByteWriter spend = new ByteWriter(TransactionId.LENGTH + Integer.BYTES);
    batch.put(
        TABLE, spent.output().toArray(), spend.bytes(spent.by().toArray()).u32(slot).toArray());
  }

  static void delete(Batch batch, BranchChanges.Spent spent) {
    batch.delete(TABLE, spent.output().toArray());
  }
}
