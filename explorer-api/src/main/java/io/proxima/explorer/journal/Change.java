package io.proxima.explorer.journal;

/** An item joins or leaves a set. */
public record Change(Item item, boolean added) {
  /** What this does to the sum of the set. */
  public long signedUnits() {
    return added ? item.amount().units() : -item.amount().units();
  }
}
