package io.proxima.node.state;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each node in the one place that its number picks. A payment reads its leaf three times
 * within a slot and then never again, which a cache that goes by frequency would not admit.
 */
final class NodeCache {
  private static final int BYTES_PER_PLACE = 256;
  private static final int ENTRY_OVERHEAD = 48;

  private static final class Entry {
    final long location;
    final byte[] node;

    Entry(long location, byte[] node) {
      this.location = location;
      this.node = node;
    }
  }

  private final long capacity;
  private final AtomicReferenceArray<@Nullable Entry> places;
  private final AtomicLong weight = new AtomicLong();
  private final AtomicInteger nextToEvict = new AtomicInteger();

  NodeCache(long capacity) {
    this.capacity = capacity;
    int wanted = (int) Math.max(1, Math.min(1 << 28, capacity / BYTES_PER_PLACE));
    this.places = new AtomicReferenceArray<>(Integer.highestOneBit(wanted));
  }

  byte @Nullable [] get(long location) {
    Entry entry = places.get(placeOf(location));
    return entry != null && entry.location == location ? entry.node : null;
  }

  void put(long location, byte[] node) {
    replace(location, new Entry(location, node));
    while (weight.get() > capacity) {
      replace(nextToEvict.getAndIncrement(), null);
    }
  }

  void remove(long location) {
    if (get(location) != null) {
      replace(location, null);
    }
  }

  private void replace(long location, @Nullable Entry entry) {
    weight.addAndGet(weightOf(entry) - weightOf(places.getAndSet(placeOf(location), entry)));
  }

  private int placeOf(long location) {
    return (int) location & (places.length() - 1);
  }

  private static int weightOf(@Nullable Entry entry) {
    return entry == null ? 0 : entry.node.length + ENTRY_OVERHEAD;
  }
}
