package io.proxima.node.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes that a store applies together, in order. */
public final class Batch {
  /** Receives the changes of a batch. */
  interface Target<E extends Exception> {
    void put(Table table, byte[] key, byte[] value) throws E;

    void delete(Table table, byte[] key) throws E;
  }

  private static final class Change {
    final Table table;
    final byte[] key;
    final byte @Nullable [] value;

    Change(Table table, byte[] key, byte @Nullable [] value) {
      this.table = table;
      this.key = key;
      this.value = value;
    }
  }

  private final List<Change> changes = new ArrayList<>();

  public Batch put(Table table, byte[] key, byte[] value) {
    changes.add(new Change(table, key, value));
    return this;
  }

  public Batch delete(Table table, byte[] key) {
    changes.add(new Change(table, key, null));
    return this;
  }

  public int size() {
    return changes.size();
  }

  <E extends Exception> void applyTo(Target<E> target) throws E {
    for (Change change : changes) {
      if (change.value == null) {
        target.delete(change.table, change.key);
      } else {
        target.put(change.table, change.key, change.value);
      }
    }
  }
}
