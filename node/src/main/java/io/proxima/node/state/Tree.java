package io.proxima.node.state;

import io.proxima.ledger.proof.TreeNodes;
import io.proxima.ledger.value.Bytes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One version of a tree. It never changes, so any thread may read it. */
public record Tree(NodeTable nodes, int keyLength, TreeRef root) {
  public byte @Nullable [] get(byte[] key) {
    return descend(key, node -> {});
  }

  /** The encoded nodes along a key's path, which prove its value or its absence. */
  public List<Bytes> path(byte[] key) {
    List<Bytes> path = new ArrayList<>();
    descend(
        key,
        node -> {
          int length = TreeNodes.isLeaf(node) ? node.length : TreeNodes.forkLength(node);
          path.add(Bytes.wrap(Arrays.copyOf(node, length)));
        });
    return path;
  }

  /** Up to {@code limit} entries with keys above {@code after}, ascending. */
  public List<Map.Entry<byte[], byte[]>> entries(byte @Nullable [] after, int limit) {
    List<Map.Entry<byte[], byte[]>> found = new ArrayList<>();
    if (root.size() > 0) {
      collect(root.location(), after, limit, found);
    }
    return found;
  }

  /** Every node as it is hashed, each fork before its children, read as they are asked for. */
  public Iterator<byte[]> encodedNodes() {
    Deque<Long> ahead = new ArrayDeque<>(root.size() == 0 ? List.of() : List.of(root.location()));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !ahead.isEmpty();
      }

      @Override
      public byte[] next() {
        byte[] node = nodes.read(ahead.pop());
        if (TreeNodes.isLeaf(node)) {
          return node.clone();
        }
        for (int child = Integer.bitCount(TreeNodes.mask(node)) - 1; child >= 0; child--) {
          ahead.push(NodeTable.childLocation(node, child));
        }
        return Arrays.copyOf(node, TreeNodes.forkLength(node));
      }
    };
  }

  private byte @Nullable [] descend(byte[] key, Consumer<byte[]> visitor) {
    if (root.size() == 0) {
      return null;
    }
    long location = root.location();
    while (true) {
      byte[] node = nodes.read(location);
      visitor.accept(node);
      if (TreeNodes.isLeaf(node)) {
        return TreeNodes.valueInLeaf(node, key);
      }
      int child = TreeNodes.childFor(node, key);
      if (child < 0) {
        return null;
      }
      location = NodeTable.childLocation(node, child);
    }
  }

  private void collect(
      long location, byte @Nullable [] after, int limit, List<Map.Entry<byte[], byte[]>> found) {
    byte[] node = nodes.read(location);
    if (TreeNodes.isLeaf(node)) {
      for (Map.Entry<byte[], byte[]> entry : TreeNodes.entries(node, keyLength)) {
        if (found.size() < limit
            && (after == null || Arrays.compareUnsigned(entry.getKey(), after) > 0)) {
          found.add(entry);
        }
      }
      return;
    }
    int first = after == null ? -1 : nibbleOf(after, node);
    int mask = TreeNodes.mask(node);
    for (int nibble = 0, child = 0; nibble < TreeNodes.RADIX && found.size() < limit; nibble++) {
      if ((mask & (1 << nibble)) != 0) {
        if (nibble >= first) {
          collect(
              NodeTable.childLocation(node, child), nibble == first ? after : null, limit, found);
        }
        child++;
      }
    }
  }

  /** Where a key falls in a fork: a nibble, -1 below all its keys, or the radix above them. */
  private static int nibbleOf(byte[] key, byte[] fork) {
    byte[] prefix = TreeNodes.prefix(fork);
    int depth = TreeNodes.depth(fork);
    int shared = TreeEditor.sharedNibbles(key, prefix, depth);
    if (shared == depth) {
      return TreeNodes.nibble(key, depth);
    }
    return TreeNodes.nibble(key, shared) < TreeNodes.nibble(prefix, shared) ? -1 : TreeNodes.RADIX;
  }
}
