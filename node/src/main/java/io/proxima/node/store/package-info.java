/** Ordered key-value storage: RocksDB, and memory for the simulator. */
package io.proxima.node.store;
