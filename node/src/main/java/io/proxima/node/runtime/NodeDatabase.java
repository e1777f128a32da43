package io.proxima.node.runtime;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.node.admission.Capacity;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.Schema;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.RocksStore;
import java.nio.file.Path;

/** A node's database, opened for a node or for a tool that works while the node is stopped. */
public record NodeDatabase(KeyValueStore store, BranchStore history) implements AutoCloseable {
  /**
   * Opens or creates it.
   *
   * @throws StoreException if it is in use, damaged, of a later format or of another ledger
   */
  public static NodeDatabase open(Genesis genesis, Path directory) {
    KeyValueStore store = RocksStore.open(directory, Schema.VERSION, Schema.TABLES);
    try {
      return new NodeDatabase(store, BranchStore.open(store, genesis, capacity().cacheBytes()));
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  static Capacity capacity() {
    return Capacity.forHeap(Runtime.getRuntime().maxMemory());
  }

  @Override
  public void close() {
    store.close();
  }
}
