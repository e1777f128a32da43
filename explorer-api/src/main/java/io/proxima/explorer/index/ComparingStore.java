package io.proxima.explorer.index;

import io.proxima.ledger.value.Bytes;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.store.StoreException;
import io.proxima.node.store.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Reads from a store and, in place of writing to it, requires that it already holds the batch. */
final class ComparingStore implements KeyValueStore {
  private static final byte[] FIRST_KEY = new byte[0];

  private final KeyValueStore actual;
  private final Map<Table, Long> compared = new HashMap<>();

  ComparingStore(KeyValueStore actual) {
    this.actual = actual;
  }

  @Override
  public byte @Nullable [] get(Table table, byte[] key) {
    return actual.get(table, key);
  }

  @Override
  public void scan(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    actual.scan(table, from, visitor);
  }

  @Override
  public void scanBackward(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    actual.scanBackward(table, from, visitor);
  }

  @Override
  public void write(Batch batch) {
    MemoryStore expected = new MemoryStore();
    expected.write(batch);
    for (Table table : Index.TABLES) {
      expected.scan(table, FIRST_KEY, (key, value) -> compare(table, key, value));
    }
  }

  @Override
  public void writeDurably(Batch batch) {
    write(batch);
  }

  @Override
  public void close() {}

  /** Requires that the store has no entries besides those that were compared. */
  void requireNothingElse() {
    for (Table table : Index.TABLES) {
      AtomicLong entries = new AtomicLong();
      actual.scan(table, FIRST_KEY, (key, value) -> entries.incrementAndGet() > 0);
      long expected = compared.getOrDefault(table, 0L);
      if (entries.get() != expected) {
        throw new StoreException(
            "the index has %d entries in table %s, where %d belong"
                .formatted(entries.get(), table.name(), expected));
      }
    }
  }

  private boolean compare(Table table, byte[] key, byte[] value) {
    byte[] found = actual.get(table, key);
    if (!Arrays.equals(found, value)) {
      throw new StoreException(
          "the index %s entry %s in table %s"
              .formatted(found == null ? "lacks" : "has a wrong", Bytes.of(key), table.name()));
    }
    compared.merge(table, 1L, Long::sum);
    return true;
  }
}
