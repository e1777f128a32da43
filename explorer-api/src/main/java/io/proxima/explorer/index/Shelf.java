package io.proxima.explorer.index;

import io.proxima.explorer.journal.Change;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Item;
import io.proxima.explorer.journal.Row;
import io.proxima.explorer.journal.Tally;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a subject's set: the keys that start with one letter. */
public enum Shelf {
  // By output ID.
  PLAIN('p'),
  LOCKED('l'),
  ON_CHAIN('c'),
  DELEGATED('d'),
  TAG_ALONG('t'),
  OUTPUTS('o'),

  /** Locked outputs again, by the slot from which they are spendable, then by ID. */
  UNLOCKS('u'),
  /** Frozen delegations again, by the first slot after the freeze, then by ID. */
  THAWS('w'),

  /** By chain ID, or by rank. */
  MEMBERS('m'),
  /** A sequencer's branches, by slot, with their bonuses. */
  WON('b'),
  /** Advances paid into a delegation, by transaction. */
  PAID('+'),
  /** What its sequencer took back of them, by transaction. */
  TAKEN_BACK('-');

  /** The shelves that make up an address's total. */
  public static final List<Shelf> OWNED = List.of(PLAIN, LOCKED, ON_CHAIN, DELEGATED);

  private final byte letter;

  Shelf(char letter) {
    this.letter = (byte) letter;
  }

  public Bytes key(byte[] name) {
    byte[] key = new byte[1 + name.length];
    key[0] = letter;
    System.arraycopy(name, 0, key, 1, name.length);
    return Bytes.wrap(key);
  }

  Bytes key(long slot, OutputId id) {
    return key(new ByteWriter().u32(slot).bytes(id.toArray()).toArray());
  }

  public Bytes start() {
    return Bytes.wrap(new byte[] {letter});
  }

  public Bytes end() {
    return Bytes.wrap(new byte[] {(byte) (letter + 1)});
  }

  /** On a shelf by slot, a key after all those up to a slot and before the later ones. */
  public Bytes after(long slot) {
    return key(new ByteWriter().u32(slot + 1).toArray());
  }

  public boolean holds(Item item) {
    return item.key().toArray()[0] == letter;
  }

  public Tally tally(Holdings holdings) {
    return holdings.tally(start(), end());
  }

  /** The first items from a name on, or from the start. */
  public List<Item> items(Holdings holdings, @Nullable Bytes from, int limit) {
    return holdings.items(from == null ? start() : key(from.toArray()), end(), limit);
  }

  /** An item's key without its shelf. */
  public static Bytes nameOf(Item item) {
    return Bytes.wrap(tail(item, item.key().length() - 1));
  }

  public static OutputId outputOf(Item item) {
    return OutputId.of(tail(item, OutputId.LENGTH));
  }

  /** What a row does to the total of an address. */
  public static long netChange(Row row) {
    long units = 0;
    for (Change change : row.changes()) {
      byte first = change.item().key().toArray()[0];
      units += first == UNLOCKS.letter || first == THAWS.letter ? 0 : change.signedUnits();
    }
    return units;
  }

  static byte[] tail(Item item, int length) {
    byte[] key = item.key().toArray();
    return Arrays.copyOfRange(key, key.length - length, key.length);
  }
}
