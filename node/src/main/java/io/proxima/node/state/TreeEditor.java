package io.proxima.node.state;

import static io.proxima.ledger.proof.TreeNodes.LEAF_CAPACITY;
import static io.proxima.ledger.proof.TreeNodes.RADIX;
import static io.proxima.ledger.proof.TreeNodes.nibble;

import io.proxima.ledger.proof.TreeNodes;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.node.store.Batch;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Derives a new version of a tree, which shares every untouched node with the old one. */
public final class TreeEditor {
  /** A subtree of the new version. Nothing is hashed until its shape is certain. */
  private sealed interface Draft {
    long size();
  }

  private record Kept(TreeRef ref) implements Draft {
    @Override
    public long size() {
      return ref.size();
    }
  }

  private record Loose(List<Map.Entry<byte[], byte[]>> entries) implements Draft {
    @Override
    public long size() {
      return entries.size();
    }
  }

  private record Fork(Bytes prefix, int depth, List<Draft> children, long size) implements Draft {}

  private static final Draft NOTHING = new Loose(List.of());

  private final Tree tree;
  private final Batch batch;
  private final LongSupplier freeLocations;
  private final LongConsumer replaced;

  private TreeEditor(Tree tree, Batch batch, LongSupplier freeLocations, LongConsumer replaced) {
    this.tree = tree;
    this.batch = batch;
    this.freeLocations = freeLocations;
    this.replaced = replaced;
  }

  /**
   * Adds the new version's nodes to a batch.
   *
   * @param changes at most one for each key, in any order
   * @param replaced is told of each node that the new version no longer uses
   */
  public static Tree apply(
      Tree tree,
      List<Change> changes,
      Batch batch,
      LongSupplier freeLocations,
      LongConsumer replaced) {
    List<Change> sorted = new ArrayList<>(changes);
    Collections.sort(sorted);
    TreeEditor editor = new TreeEditor(tree, batch, freeLocations, replaced);
    TreeRef root = editor.write(editor.edit(tree.root(), sorted));
    return new Tree(tree.nodes(), tree.keyLength(), root);
  }

  static int sharedNibbles(byte[] left, byte[] right, int limit) {
    int shared = 0;
    while (shared < limit && nibble(left, shared) == nibble(right, shared)) {
      shared++;
    }
    return shared;
  }

  private Draft edit(TreeRef ref, List<Change> changes) {
    if (changes.isEmpty()) {
      return ref.size() == 0 ? NOTHING : new Kept(ref);
    }
    if (ref.size() <= LEAF_CAPACITY) {
      return new Loose(merge(dissolveLeaf(ref), changes));
    }
    byte[] fork = tree.nodes().read(ref.location());
    byte[] prefix = TreeNodes.prefix(fork);
    int depth = sharedNibbles(changes.get(0).key, prefix, TreeNodes.depth(fork));
    depth = sharedNibbles(changes.get(changes.size() - 1).key, prefix, depth);

    TreeRef[] children = new TreeRef[RADIX];
    Arrays.fill(children, TreeRef.EMPTY);
    if (depth < TreeNodes.depth(fork)) {
      children[nibble(prefix, depth)] = ref;
    } else {
      replaced.accept(ref.location());
      for (int nibble = 0, child = 0; nibble < RADIX; nibble++) {
        if ((TreeNodes.mask(fork) & (1 << nibble)) != 0) {
          children[nibble] = NodeTable.child(fork, child++);
        }
      }
    }
    List<List<Change>> parts = split(changes, change -> change.key, depth);
    List<Draft> edited = new ArrayList<>(RADIX);
    for (int nibble = 0; nibble < RADIX; nibble++) {
      edited.add(edit(children[nibble], parts.get(nibble)));
    }
    return join(prefix, depth, edited);
  }

  private Draft join(byte[] prefix, int depth, List<Draft> children) {
    long size = 0;
    for (Draft child : children) {
      size += child.size();
    }
    List<Map.Entry<byte[], byte[]>> few = new ArrayList<>();
    for (Draft child : children) {
      if (child.size() == size) {
        return child;
      }
      if (size <= LEAF_CAPACITY) {
        few.addAll(
            child instanceof Kept kept ? dissolveLeaf(kept.ref()) : ((Loose) child).entries());
      }
    }
    return few.isEmpty() ? new Fork(Bytes.wrap(prefix), depth, children, size) : new Loose(few);
  }

  private List<Map.Entry<byte[], byte[]>> dissolveLeaf(TreeRef leaf) {
    if (leaf.size() == 0) {
      return List.of();
    }
    byte[] node = tree.nodes().read(leaf.location());
    replaced.accept(leaf.location());
    return TreeNodes.entries(node, tree.keyLength());
  }

  private static List<Map.Entry<byte[], byte[]>> merge(
      List<Map.Entry<byte[], byte[]>> entries, List<Change> changes) {
    List<Map.Entry<byte[], byte[]>> merged = new ArrayList<>(entries.size() + changes.size());
    int next = 0;
    for (Change change : changes) {
      for (; next < entries.size(); next++) {
        int order = Arrays.compareUnsigned(entries.get(next).getKey(), change.key);
        if (order > 0) {
          break;
        }
        if (order < 0) {
          merged.add(entries.get(next));
        }
      }
      if (change.value != null) {
        merged.add(Map.entry(change.key, change.value));
      }
    }
    merged.addAll(entries.subList(next, entries.size()));
    return merged;
  }

  private TreeRef write(Draft draft) {
    if (draft instanceof Kept kept) {
      return kept.ref();
    }
    if (draft instanceof Fork fork) {
      return writeFork(fork.prefix().toArray(), fork.depth(), fork.children());
    }
    List<Map.Entry<byte[], byte[]>> entries = ((Loose) draft).entries();
    if (entries.isEmpty()) {
      return TreeRef.EMPTY;
    }
    if (entries.size() <= LEAF_CAPACITY) {
      byte[] leaf = TreeNodes.leaf(entries);
      return store(TreeNodes.hash(leaf), entries.size(), leaf);
    }
    byte[] first = entries.get(0).getKey();
    int depth = sharedNibbles(first, entries.get(entries.size() - 1).getKey(), 2 * first.length);
    List<Draft> children = new ArrayList<>(RADIX);
    split(entries, Map.Entry::getKey, depth).forEach(part -> children.add(new Loose(part)));
    return writeFork(first, depth, children);
  }

  private TreeRef writeFork(byte[] prefix, int depth, List<Draft> children) {
    List<Hash> hashes = new ArrayList<>(RADIX);
    long[] sizes = new long[RADIX];
    ByteBuffer locations = ByteBuffer.allocate(RADIX * Long.BYTES);
    int mask = 0;
    long size = 0;
    for (int nibble = 0; nibble < RADIX; nibble++) {
      TreeRef child = write(children.get(nibble));
      if (child.size() > 0) {
        mask |= 1 << nibble;
        size += child.size();
        sizes[hashes.size()] = child.size();
        hashes.add(child.hash());
        locations.putLong(child.location());
      }
    }
    byte[] fork = TreeNodes.fork(prefix, depth, mask, hashes, sizes);
    ByteBuffer stored = ByteBuffer.allocate(fork.length + locations.position());
    return store(TreeNodes.hash(fork), size, stored.put(fork).put(locations.flip()).array());
  }

  private TreeRef store(Hash hash, long size, byte[] node) {
    long location = freeLocations.getAsLong();
    tree.nodes().write(batch, location, node);
    return new TreeRef(hash, size, location);
  }

  /** Cuts items, whose keys ascend and agree before {@code depth}, by their nibble there. */
  private static <T> List<List<T>> split(List<T> items, Function<T, byte[]> key, int depth) {
    List<List<T>> parts = new ArrayList<>(RADIX);
    for (int nibble = 0, end = 0; nibble < RADIX; nibble++) {
      int start = end;
      while (end < items.size() && nibble(key.apply(items.get(end)), depth) == nibble) {
        end++;
      }
      parts.add(start == end ? List.of() : items.subList(start, end));
    }
    return parts;
  }
}
