package io.proxima.node.branch;

/** Keeps a state from being pruned until it is closed. */
public interface Hold extends AutoCloseable {
  @Override
  void close();
}
