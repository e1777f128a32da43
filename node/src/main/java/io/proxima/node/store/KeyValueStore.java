package io.proxima.node.store;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Ordered tables of bytes with atomic writes, safe for any number of threads. */
public interface KeyValueStore extends AutoCloseable {
  byte @Nullable [] get(Table table, byte[] key);

  /** Visits the entries from a key on, ascending, until the visitor returns false. */
  void scan(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor);

  /** Visits the entries from a key down, descending, until the visitor returns false. */
  void scanBackward(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor);

  /** Applies all of a batch or none. It survives the process, but perhaps not a power cut. */
  void write(Batch batch);

  /** As {@link #write}, and returns once this and all earlier writes have reached the disk. */
  void writeDurably(Batch batch);

  @Override
  void close();
}
