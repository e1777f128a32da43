package io.proxima.explorer.journal;

/**
 * A position in the lineage.
 *
 * @param slot the slot of a branch
 * @param ordinal the number of a transaction among those that the branch added, from 1
 */
public record Place(long slot, long ordinal) {
  static final long LAST_ORDINAL = 0xffff_ffffL;

  /** After everything that the branch of a slot added. */
  public static Place endOf(long slot) {
    return new Place(slot, LAST_ORDINAL);
  }

  /** The place just before this one. */
  public Place previous() {
    return new Place(slot, ordinal - 1);
  }
}
