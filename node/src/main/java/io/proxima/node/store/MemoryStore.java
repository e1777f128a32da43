package io.proxima.node.store;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A store on the heap. Closing keeps its content, so it can stand for a disk across a crash. */
public final class MemoryStore implements KeyValueStore {
  private final Map<Table, NavigableMap<byte[], byte[]>> tables = new ConcurrentHashMap<>();

  private final UnaryOperator<byte[]> interner;

  private final Batch.Target<RuntimeException> target =
      new Batch.Target<>() {
        @Override
        public void put(Table table, byte[] key, byte[] value) {
          entries(table).put(key, interner.apply(value));
        }

        @Override
        public void delete(Table table, byte[] key) {
          entries(table).remove(key);
        }
      };

  public MemoryStore() {
    this(value -> value);
  }

  /** The interner may swap a value for an equal one that other stores hold already. */
  public MemoryStore(UnaryOperator<byte[]> interner) {
    this.interner = interner;
  }

  @Override
  public synchronized byte @Nullable [] get(Table table, byte[] key) {
    return entries(table).get(key);
  }

  @Override
  public synchronized void scan(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    visit(entries(table).tailMap(from, true), visitor);
  }

  @Override
  public synchronized void scanBackward(
      Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    visit(entries(table).headMap(from, true).descendingMap(), visitor);
  }

  @Override
  public synchronized void write(Batch batch) {
    batch.applyTo(target);
  }

  @Override
  public void writeDurably(Batch batch) {
    write(batch);
  }

  @Override
  public void close() {}

  private NavigableMap<byte[], byte[]> entries(Table table) {
    return tables.computeIfAbsent(table, unused -> new TreeMap<>(Arrays::compareUnsigned));
  }

  private static void visit(Map<byte[], byte[]> entries, BiPredicate<byte[], byte[]> visitor) {
    for (Map.Entry<byte[], byte[]> entry : entries.entrySet()) {
      if (!visitor.test(entry.getKey(), entry.getValue())) {
        return;
      }
    }
  }
}
