package io.proxima.explorer.index;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The branches that are indexed, by slot, with running totals. */
public final class Lineage {
  static final Table TABLE = new Table("lineage");

  private static final long LAST_SLOT = 0xffff_ffffL;

  /** A branch, and how many branches and transactions came after the start, up to and with it. */
  public record Link(TransactionId branchId, long branches, long transactions) {
    Link followedBy(Branch next) {
      return new Link(next.id(), branches + 1, transactions + next.transactionCount());
    }
  }

  private final KeyValueStore store;

  Lineage(KeyValueStore store) {
    this.store = store;
  }

  /** The newest link that is no later than a slot. */
  public Optional<Link> upTo(long slot) {
    List<Link> found = new ArrayList<>();
    if (slot >= 0) {
      store.scanBackward(TABLE, key(slot), (key, value) -> !found.add(parse(value)));
    }
    return found.stream().findFirst();
  }

  /** The oldest branch that is later than a slot. */
  public Optional<TransactionId> after(long slot) {
    List<Link> found = new ArrayList<>();
    store.scan(TABLE, key(slot + 1), (key, value) -> !found.add(parse(value)));
    return found.stream().findFirst().map(Link::branchId);
  }

  Optional<Link> newest() {
    return upTo(LAST_SLOT);
  }

  static Batch put(Batch batch, Link link) {
    ByteWriter value = new ByteWriter().bytes(link.branchId().toArray());
    value.u64(link.branches()).u64(link.transactions());
    return batch.put(TABLE, key(link.branchId().slot()), value.toArray());
  }

  static Batch delete(Batch batch, TransactionId branchId) {
    return batch.delete(TABLE, key(branchId.slot()));
  }

  private static byte[] key(long slot) {
    return new ByteWriter(Integer.BYTES).u32(Math.min(slot, LAST_SLOT)).toArray();
  }

  private static Link parse(byte[] value) {
    ByteReader in = new ByteReader(value);
    return new Link(TransactionId.of(in.bytes(TransactionId.LENGTH)), in.u64(), in.u64());
  }
}
