package io.proxima.explorer;

import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.Table;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;

/** A store whose reads are counted, and into whose accesses a test can cut. */
final class WatchedStore implements KeyValueStore {
  final AtomicLong entriesRead = new AtomicLong();
  final AtomicLong lookUps = new AtomicLong();
  final AtomicLong entriesWritten = new AtomicLong();
  volatile Runnable beforeWrite = () -> {};
  volatile Runnable beforeScan = () -> {};

  private final KeyValueStore inner;

  WatchedStore(KeyValueStore inner) {
    this.inner = inner;
  }

  @Override
  public byte[] get(Table table, byte[] key) {
    lookUps.incrementAndGet();
    entriesRead.incrementAndGet();
    return inner.get(table, key);
  }

  @Override
  public void scan(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    beforeScan.run();
    inner.scan(table, from, counting(visitor));
  }

  @Override
  public void scanBackward(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    inner.scanBackward(table, from, counting(visitor));
  }

  @Override
  public void write(Batch batch) {
    beforeWrite.run();
    entriesWritten.addAndGet(batch.size());
    inner.write(batch);
  }

  @Override
  public void writeDurably(Batch batch) {
    write(batch);
  }

  @Override
  public void close() {
    inner.close();
  }

  private BiPredicate<byte[], byte[]> counting(BiPredicate<byte[], byte[]> visitor) {
    lookUps.incrementAndGet();
    return (key, value) -> entriesRead.incrementAndGet() > 0 && visitor.test(key, value);
  }
}
