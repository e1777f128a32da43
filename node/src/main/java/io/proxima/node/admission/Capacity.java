package io.proxima.node.admission;

/**
 * How much a node takes on.
 *
 * @param tangleBytes the heap for transactions in memory
 * @param cacheBytes the heap for cached nodes of the state's trees
 */
public record Capacity(long tangleBytes, long cacheBytes) {
  /** Leaves room for indexers, requests, and writing a large branch. */
  public static Capacity forHeap(long heapBytes) {
    return new Capacity(heapBytes / 4, heapBytes / 8);
  }
}
