/** Runs a node on real threads, a real clock and RocksDB. */
package io.proxima.node.runtime;
