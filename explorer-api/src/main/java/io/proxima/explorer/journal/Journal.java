package io.proxima.explorer.journal;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * The rows of many sets, each named by a subject of fixed length. Rows are only ever appended, with
 * no read; some also carry a checkpoint, the root of a tree that holds the whole set.
 */
public final class Journal {
  /** Subject, then slot and ordinal inverted: RocksDB scans forward much faster than back. */
  public static final Table ROWS = new Table("rows");

  /** The nodes below the roots, by the slot in which they were written. */
  public static final Table PAGES = new Table("pages");

  private static final long INVERT = 0xffff_ffffL;

  final KeyValueStore store;
  final Trees trees;

  public Journal(KeyValueStore store) {
    this.store = store;
    this.trees = new Trees(store);
  }

  /** A set with everything up to a place. */
  public Holdings holdings(Bytes subject, Place upTo) {
    List<Row> since = new ArrayList<>();
    TreeNode[] checkpoint = {TreeNode.EMPTY};
    scan(
        subject,
        upTo,
        (row, rest) -> {
          if (rest.remaining() == 0) {
            return since.add(row);
          }
          checkpoint[0] = TreeNode.read(rest);
          return false;
        });
    Collections.reverse(since);
    return new Holdings(trees, checkpoint[0], since);
  }

  /** The newest rows up to a place, newest first. */
  public List<Row> rows(Bytes subject, Place upTo, int limit) {
    List<Row> rows = new ArrayList<>();
    scan(subject, upTo, (row, rest) -> rows.add(row) && rows.size() < limit);
    return rows;
  }

  public boolean isEmpty() {
    List<byte[]> found = new ArrayList<>();
    store.scan(ROWS, new byte[0], (key, row) -> !found.add(key));
    return found.isEmpty();
  }

  static byte[] key(Bytes subject, Place place) {
    return new ByteWriter(subject.length() + 2 * Integer.BYTES)
        .bytes(subject.toArray())
        .u32(place.slot() ^ INVERT)
        .u32(place.ordinal() ^ INVERT)
        .toArray();
  }

  private void scan(Bytes subject, Place upTo, BiPredicate<Row, ByteReader> visitor) {
    byte[] from = key(subject, upTo);
    int length = subject.length();
    store.scan(
        ROWS,
        from,
        (key, value) -> {
          if (!Arrays.equals(key, 0, length, from, 0, length)) {
            return false;
          }
          ByteReader inverted = new ByteReader(key);
          inverted.skip(length);
          Place place = new Place(inverted.u32() ^ INVERT, inverted.u32() ^ INVERT);
          ByteReader in = new ByteReader(value);
          return visitor.test(Row.read(place, in), in);
        });
  }
}
