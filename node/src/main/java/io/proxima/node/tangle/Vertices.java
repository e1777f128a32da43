package io.proxima.node.tangle;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Link;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The vertices in memory, and what they weigh. Workers may look them up; the core changes them. */
public final class Vertices {
  private final Map<TransactionId, Vertex> byId = new ConcurrentHashMap<>();
  private final Map<Link, Long> unsolidBytes = new HashMap<>();
  private long bytes;
  private int unsolid;

  public @Nullable Vertex get(TransactionId id) {
    return byId.get(id);
  }

  public int count() {
    return byId.size();
  }

  public long heapBytes() {
    return bytes;
  }

  public int unsolidCount() {
    return unsolid;
  }

  /** The weight of what a peer has sent whose inputs have not turned up. */
  public long unsolidBytesFrom(Link link) {
    return unsolidBytes.getOrDefault(link, 0L);
  }

  void add(Vertex vertex) {
    byId.put(vertex.id(), vertex);
    bytes += vertex.heapBytes();
  }

  void setAwaitingInputs(Vertex vertex, boolean awaiting) {
    if (vertex.awaitingInputs == awaiting) {
      return;
    }
    vertex.awaitingInputs = awaiting;
    int sign = awaiting ? 1 : -1;
    unsolid += sign;
    Link link = vertex.origin().link();
    if (link != null) {
      unsolidBytes.merge(
          link, (long) sign * vertex.heapBytes(), (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  void evict(Vertex vertex) {
    if (byId.remove(vertex.id(), vertex)) {
      setAwaitingInputs(vertex, false);
      vertex.evicted = true;
      vertex.uncommittedBranch = null;
      bytes -= vertex.heapBytes();
    }
  }

  void evictIf(Predicate<Vertex> condition) {
    for (Vertex vertex : byId.values()) {
      if (condition.test(vertex)) {
        evict(vertex);
      }
    }
  }
}
