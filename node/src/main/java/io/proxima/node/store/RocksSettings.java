package io.proxima.node.store;

import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.BloomFilter;
import org.rocksdb.ColumnFamilyOptions;
import org.rocksdb.CompressionType;
import org.rocksdb.DBOptions;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.LRUCache;
import org.rocksdb.WALRecoveryMode;
import org.rocksdb.WriteOptions;

/** The native option objects of one database, which must outlive it and then be closed. */
final class RocksSettings implements AutoCloseable {
  private static final long MIB = 1 << 20;

  /** Native memory follows the heap, so that one option sizes a node. */
  private static final long HEAP = Math.min(Runtime.getRuntime().maxMemory(), 2048 * MIB);

  private final LRUCache blocks = new LRUCache(HEAP / 32);
  private final BloomFilter filter = new BloomFilter(10);

  final WriteOptions buffered = new WriteOptions();
  final WriteOptions durable = new WriteOptions().setSync(true);

  final DBOptions database =
      new DBOptions()
          .setCreateMissingColumnFamilies(true)
          // The default mode drops all that follows a damaged record, final branches and votes too.
          .setWalRecoveryMode(WALRecoveryMode.TolerateCorruptedTailRecords)
          .setAllowFAllocate(false)
          .setDbWriteBufferSize(HEAP / 8)
          .setMaxTotalWalSize(512 * MIB)
          .setMaxOpenFiles(512)
          .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
          .setKeepLogFileNum(2);

  // Hashes and signatures, most of what is stored, do not compress.
  final ColumnFamilyOptions family =
      new ColumnFamilyOptions()
          .setCompressionType(CompressionType.NO_COMPRESSION)
          .setWriteBufferSize(64 * MIB)
          .setTableFormatConfig(
              new BlockBasedTableConfig().setBlockCache(blocks).setFilterPolicy(filter));

  @Override
  public void close() {
    family.close();
    database.close();
    durable.close();
    buffered.close();
    filter.close();
    blocks.close();
  }
}
