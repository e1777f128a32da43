package io.proxima.node.state;

import io.proxima.ledger.proof.TreeNodes;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.Table;
import java.nio.ByteBuffer;

/**
 * Tree nodes, stored under consecutive numbers rather than their hashes: writes only append, and
 * what one branch wrote is a range. A stored fork is followed by the numbers of its children.
 */
public final class NodeTable {

  private final KeyValueStore store;
  private final Table table;
  private final NodeCache cache;

  public NodeTable(KeyValueStore store, Table table, long cacheBytes) {
    this.store = store;
    this.table = table;
    this.cache = new NodeCache(cacheBytes);
  }

  byte[] read(long location) {
    byte[] node = cache.get(location);
    if (node == null) {
      node = store.get(table, key(location));
      if (node == null) {
        throw new PrunedException();
      }
      cache.put(location, node);
    }
    return node;
  }

  void write(Batch batch, long location, byte[] node) {
    batch.put(table, key(location), node);
    cache.put(location, node);
  }

  public void delete(Batch batch, long location) {
    batch.delete(table, key(location));
    cache.remove(location);
  }

  /** Frees the memory of a node that only older versions use. */
  public void retire(long location) {
    cache.remove(location);
  }

  static long childLocation(byte[] fork, int child) {
    return ByteBuffer.wrap(fork).getLong(TreeNodes.forkLength(fork) + child * Long.BYTES);
  }

  static TreeRef child(byte[] fork, int child) {
    return new TreeRef(
        TreeNodes.childHash(fork, child),
        TreeNodes.childCount(fork, child),
        childLocation(fork, child));
  }

  private static byte[] key(long location) {
    return ByteBuffer.allocate(Long.BYTES).putLong(location).array();
  }
}
