package io.proxima.explorer.journal;

import io.proxima.ledger.value.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A set as it was at one place: its last checkpoint, and the few changes since. */
public final class Holdings {
  private final Trees trees;
  private final TreeNode checkpoint;
  private final NavigableMap<Bytes, Change> since = new TreeMap<>();

  Holdings(Trees trees, TreeNode checkpoint, List<Row> rows) {
    this.trees = trees;
    this.checkpoint = checkpoint;
    rows.forEach(this::include);
  }

  /** Of the items whose keys are at least {@code from} and below {@code to}. */
  public Tally tally(Bytes from, Bytes to) {
    Tally excluded = trees.below(checkpoint, from);
    Tally tally = trees.below(checkpoint, to).plus(-excluded.count(), -excluded.units());
    for (Change change : since.subMap(from, to).values()) {
      tally = tally.plus(change.added() ? 1 : -1, change.signedUnits());
    }
    return tally;
  }

  /** The first items whose keys are at least {@code from} and below {@code to}. */
  public List<Item> items(Bytes from, Bytes to, int limit) {
    List<Item> items = new ArrayList<>();
    trees.visit(
        checkpoint,
        from,
        item -> {
          boolean inRange = item.key().compareTo(to) < 0;
          if (inRange && !since.containsKey(item.key())) {
            items.add(item);
          }
          return inRange && items.size() < limit;
        });
    for (Change change : since.subMap(from, to).values()) {
      if (change.added()) {
        items.add(change.item());
      }
    }
    items.sort(Comparator.comparing(Item::key));
    return items.subList(0, Math.min(limit, items.size()));
  }

  // A key joins and leaves by turns, so any two of its changes in succession cancel.
  void include(Row row) {
    for (Change change : row.changes()) {
      if (since.remove(change.item().key()) == null) {
        since.put(change.item().key(), change);
      }
    }
  }

  TreeNode writeWith(TreeWriter writer) {
    return writer.update(checkpoint, new ArrayList<>(since.values()));
  }
}
