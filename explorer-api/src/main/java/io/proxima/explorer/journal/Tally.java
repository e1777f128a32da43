package io.proxima.explorer.journal;

import io.proxima.ledger.value.Amount;

/** How many items there are, and the sum of their amounts. */
public record Tally(long count, long units) {
  static final Tally NONE = new Tally(0, 0);

  public Amount amount() {
    return Amount.of(units);
  }

  // A sum over unrelated ranges may wrap around; differences of such sums are still exact.
  Tally plus(long moreItems, long moreUnits) {
    return new Tally(count + moreItems, units + moreUnits);
  }
}
