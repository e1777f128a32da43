package io.proxima.explorer.journal;

import io.proxima.explorer.journal.TreeNode.Entry;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.node.store.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Makes new versions of trees. They share every page that did not change with the old ones. */
final class TreeWriter {
  private static final int WIDEST_NODE = 48;

  private final Trees trees;
  private final Batch batch;
  private final byte[] pagePrefix;
  private long pagesWritten;

  TreeWriter(Trees trees, Batch batch, byte[] pagePrefix) {
    this.trees = trees;
    this.batch = batch;
    this.pagePrefix = pagePrefix;
  }

  /** Returns the new root, which is the caller's to store. The changes are sorted by key. */
  TreeNode update(TreeNode root, List<Change> changes) {
    List<TreeNode> level = replacementsOf(root, changes);
    while (level.size() > 1) {
      level = split(false, level.stream().map(this::store).toList());
    }
    return level.isEmpty() ? TreeNode.EMPTY : level.get(0);
  }

  private List<TreeNode> replacementsOf(TreeNode node, List<Change> changes) {
    return split(
        node.isLeaf(), node.isLeaf() ? newItems(node, changes) : newChildren(node, changes));
  }

  private static List<Entry> newItems(TreeNode leaf, List<Change> changes) {
    TreeMap<Bytes, Entry> items = new TreeMap<>();
    leaf.entries().forEach(entry -> items.put(entry.key(), entry));
    for (Change change : changes) {
      if (change.added()) {
        items.put(change.item().key(), Entry.of(change.item()));
      } else {
        items.remove(change.item().key());
      }
    }
    return new ArrayList<>(items.values());
  }

  // Thin nodes are not merged: an empty one goes, so a page of items never costs more nodes than
  // it has items.
  private List<Entry> newChildren(TreeNode fork, List<Change> changes) {
    List<Entry> old = fork.entries();
    List<Entry> children = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < old.size(); i++) {
      int start = end;
      while (end < changes.size() && belongsTo(old, i, changes.get(end))) {
        end++;
      }
      if (start == end) {
        children.add(old.get(i));
      } else {
        replacementsOf(trees.child(old.get(i)), changes.subList(start, end))
            .forEach(node -> children.add(store(node)));
      }
    }
    return children;
  }

  private static boolean belongsTo(List<Entry> children, int child, Change change) {
    return child + 1 == children.size()
        || change.item().key().compareTo(children.get(child + 1).key()) < 0;
  }

  private static List<TreeNode> split(boolean isLeaf, List<Entry> entries) {
    long size = entries.size();
    long parts = (size + WIDEST_NODE - 1) / WIDEST_NODE;
    List<TreeNode> nodes = new ArrayList<>();
    for (long part = 0; part < parts; part++) {
      int from = (int) (size * part / parts);
      nodes.add(new TreeNode(isLeaf, entries.subList(from, (int) (size * (part + 1) / parts))));
    }
    return nodes;
  }

  private Entry store(TreeNode node) {
    byte[] page = new ByteWriter().bytes(pagePrefix).u32(pagesWritten++).toArray();
    batch.put(Journal.PAGES, page, node.writeTo(new ByteWriter()).toArray());
    return node.storedAt(Bytes.wrap(page));
  }
}
