package io.proxima.ledger.value;

/** Ledger time, in ticks since the genesis. */
public record Timestamp(long ticks) implements Comparable<Timestamp> {
  public static final int TICKS_PER_SLOT = 128;
  public static final long MAX_SLOT = 0xffff_ffffL;
  public static final Timestamp ZERO = new Timestamp(0);

  public Timestamp {
    if (ticks < 0 || ticks / TICKS_PER_SLOT > MAX_SLOT) {
      throw new IllegalArgumentException("tick " + ticks + " is outside ledger time");
    }
  }

  public static Timestamp of(long slot, int tick) {
    if (slot < 0 || slot > MAX_SLOT) {
      throw new IllegalArgumentException("a slot is 0 to " + MAX_SLOT + ", not " + slot);
    }
    if (tick < 0 || tick >= TICKS_PER_SLOT) {
      throw new IllegalArgumentException("a tick is 0 to 127, not " + tick);
    }
    return new Timestamp(slot * TICKS_PER_SLOT + tick);
  }

  public long slot() {
    return ticks / TICKS_PER_SLOT;
  }

  public int tick() {
    return (int) (ticks % TICKS_PER_SLOT);
  }

  public Timestamp plusTicks(long more) {
    return new Timestamp(Math.addExact(ticks, more));
  }

  public boolean isAfter(Timestamp other) {
    return ticks > other.ticks;
  }

  public boolean isBefore(Timestamp other) {
    return ticks < other.ticks;
  }

  /** The later of the two. */
  public Timestamp max(Timestamp other) {
    return isBefore(other) ? other : this;
  }

  @Override
  public int compareTo(Timestamp other) {
    return Long.compare(ticks, other.ticks);
  }

  @Override
  public String toString() {
    return slot() + ":" + tick();
  }
}
