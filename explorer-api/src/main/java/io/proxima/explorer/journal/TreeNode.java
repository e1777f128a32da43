package io.proxima.explorer.journal;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import java.util.ArrayList;
import java.util.List;

/** A node of a copy-on-write B+ tree whose forks know the count and the sum of each child. */
record TreeNode(boolean isLeaf, List<Entry> entries) {
  static final TreeNode EMPTY = new TreeNode(true, List.of());

  /** In a leaf an item; in a fork a child's lowest key, its tally and the page that holds it. */
  record Entry(Bytes key, long count, long units, Bytes page) {
    static Entry of(Item item) {
      return new Entry(item.key(), 1, item.amount().units(), Bytes.EMPTY);
    }
  }

  /** The entry by which a fork refers to this node. */
  Entry storedAt(Bytes page) {
    Tally tally = Tally.NONE;
    for (Entry entry : entries) {
      tally = tally.plus(entry.count(), entry.units());
    }
    return new Entry(entries.get(0).key(), tally.count(), tally.units(), page);
  }

  /** How many entries have a key below the given one. */
  int countBelow(Bytes key) {
    int low = 0;
    int high = entries.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries.get(middle).key().compareTo(key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  ByteWriter writeTo(ByteWriter out) {
    out.u8(isLeaf ? 1 : 0);
    for (Entry entry : entries) {
      out.u8(entry.key().length()).bytes(entry.key().toArray()).u64(entry.units());
      if (!isLeaf) {
        out.u64(entry.count()).u8(entry.page().length()).bytes(entry.page().toArray());
      }
    }
    return out;
  }

  /** Reads to the end of the data. */
  static TreeNode read(ByteReader in) {
    boolean isLeaf = in.u8() == 1;
    List<Entry> entries = new ArrayList<>();
    while (in.remaining() > 0) {
      Bytes key = Bytes.wrap(in.bytes(in.u8()));
      long units = in.u64();
      entries.add(
          isLeaf
              ? new Entry(key, 1, units, Bytes.EMPTY)
              : new Entry(key, in.u64(), units, Bytes.wrap(in.bytes(in.u8()))));
    }
    return new TreeNode(isLeaf, entries);
  }
}
