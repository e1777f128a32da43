package io.proxima.node.store;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.StampedLock;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rocksdb.ColumnFamilyDescriptor;
import org.rocksdb.ColumnFamilyHandle;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteBatch;
import org.rocksdb.WriteOptions;

/** A store in RocksDB, with a column family for each table. */
public final class RocksStore implements KeyValueStore {
  private interface Access<T extends @Nullable Object> {
    T run() throws RocksDBException;
  }

  private final Path directory;
  private final RocksSettings settings;
  private final RocksDB database;
  private final List<ColumnFamilyHandle> handles = new ArrayList<>();
  private final Map<Table, ColumnFamilyHandle> families = new HashMap<>();

  // Using a closed native handle crashes the JVM, so closing waits for every access to end.
  private final StampedLock closing = new StampedLock();
  private boolean closed;

  /**
   * Opens or creates a store.
   *
   * @param version the format that the caller reads; a store of a later one is refused untouched
   * @throws StoreException if it is in use, damaged or of a later format
   */
  public static RocksStore open(Path directory, int version, List<Table> tables) {
    boolean isNew = !holdsData(directory);
    FormatMarker.require(directory, version, isNew);
    RocksDB.loadLibrary();
    RocksSettings settings = new RocksSettings();
    // RocksDB takes a database that has lost its CURRENT file for a new one, and writes over it.
    settings.database.setCreateIfMissing(isNew);
    try {
      return new RocksStore(directory, settings, tables);
    } catch (RocksDBException e) {
      settings.close();
      throw failure(directory, e);
    }
  }

  /**
   * Deletes a store's data, however damaged, and no other file in its directory.
   *
   * @throws StoreException if it is in use or of a later format
   */
  public static void destroy(Path directory, int version) {
    FormatMarker.require(directory, version, /* isNew= */ true);
    RocksDB.loadLibrary();
    try (Options options = new Options()) {
      RocksDB.destroyDB(directory.toString(), options);
    } catch (RocksDBException e) {
      throw failure(directory, e);
    }
  }

  private RocksStore(Path directory, RocksSettings settings, List<Table> tables)
      throws RocksDBException {
    this.directory = directory;
    this.settings = settings;
    List<ColumnFamilyDescriptor> descriptors = new ArrayList<>();
    for (Table table : tables) {
      byte[] name = table.name().getBytes(StandardCharsets.UTF_8);
      descriptors.add(new ColumnFamilyDescriptor(name, settings.family));
    }
    descriptors.add(new ColumnFamilyDescriptor(RocksDB.DEFAULT_COLUMN_FAMILY, settings.family));
    database = RocksDB.open(settings.database, directory.toString(), descriptors, handles);
    for (int i = 0; i < tables.size(); i++) {
      families.put(tables.get(i), handles.get(i));
    }
  }

  @Override
  public byte @Nullable [] get(Table table, byte[] key) {
    return this.<byte @Nullable []>access(() -> database.get(family(table), key));
  }

  @Override
  public void scan(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    iterate(table, entries -> entries.seek(from), RocksIterator::next, visitor);
  }

  @Override
  public void scanBackward(Table table, byte[] from, BiPredicate<byte[], byte[]> visitor) {
    iterate(table, entries -> entries.seekForPrev(from), RocksIterator::prev, visitor);
  }

  @Override
  public void write(Batch batch) {
    write(batch, settings.buffered);
  }

  @Override
  public void writeDurably(Batch batch) {
    write(batch, settings.durable);
  }

  @Override
  public void close() {
    long stamp = closing.writeLock();
    try {
      if (!closed) {
        closed = true;
        handles.forEach(ColumnFamilyHandle::close);
        database.close();
        settings.close();
      }
    } finally {
      closing.unlockWrite(stamp);
    }
  }

  private void iterate(
      Table table,
      Consumer<RocksIterator> start,
      Consumer<RocksIterator> step,
      BiPredicate<byte[], byte[]> visitor) {
    access(
        () -> {
          try (RocksIterator entries = database.newIterator(family(table))) {
            start.accept(entries);
            while (entries.isValid() && visitor.test(entries.key(), entries.value())) {
              step.accept(entries);
            }
            // An iterator that hits a damaged block just ends; only its status tells.
            entries.status();
            return true;
          }
        });
  }

  private void write(Batch batch, WriteOptions options) {
    access(
        () -> {
          try (WriteBatch changes = new WriteBatch()) {
            batch.applyTo(
                new Batch.Target<RocksDBException>() {
                  @Override
                  public void put(Table table, byte[] key, byte[] value) throws RocksDBException {
                    changes.put(family(table), key, value);
                  }

                  @Override
                  public void delete(Table table, byte[] key) throws RocksDBException {
                    changes.delete(family(table), key);
                  }
                });
            database.write(options, changes);
            return true;
          }
        });
  }

  private <T extends @Nullable Object> T access(Access<T> access) {
    // Not blocking behind close() lets a scan's visitor read without a deadlock.
    long stamp = closing.tryReadLock();
    try {
      if (stamp == 0 || closed) {
        throw new StoreException("the database in " + directory + " is closed");
      }
      return access.run();
    } catch (RocksDBException e) {
      throw failure(directory, e);
    } finally {
      if (stamp != 0) {
        closing.unlockRead(stamp);
      }
    }
  }

  private ColumnFamilyHandle family(Table table) {
    return requireNonNull(families.get(table), table.name());
  }

  private static boolean holdsData(Path directory) {
    String[] names =
        directory.toFile().list((parent, name) -> name.endsWith(".sst") || name.endsWith(".log"));
    return names != null && names.length > 0;
  }

  private static StoreException failure(Path directory, RocksDBException cause) {
    String detail = String.valueOf(cause.getMessage());
    if (detail.contains("LOCK")) {
      return new StoreException(directory + " is in use by another process", cause);
    }
    if (detail.contains("No space left")) {
      return new StoreException("the disk that holds " + directory + " is full", cause);
    }
    return new StoreException("the database in " + directory + " is unusable: " + detail, cause);
  }
}
