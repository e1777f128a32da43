package io.proxima.node.sequencer;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Outputs of the state that a sequencer can act on from some slot on. */
final class Watchlist {
  /** An output may be missing from a baseline or two only because they are going to be orphans. */
  private static final int SLOTS_MISSED = 3;

  private static final int MOST_AT_ONCE = 4096;

  private static final class Entry {
    final IdentifiedOutput output;
    final long dueSlot;
    long missingSince = Long.MAX_VALUE;

    Entry(IdentifiedOutput output, long dueSlot) {
      this.output = output;
      this.dueSlot = dueSlot;
    }
  }

  private final int capacity;
  private final Map<OutputId, Entry> byId = new HashMap<>();
  private final NavigableSet<Entry> entries =
      new TreeSet<>(
          Comparator.comparingLong((Entry entry) -> entry.dueSlot)
              .thenComparing(entry -> entry.output.id()));

  Watchlist(int capacity) {
    this.capacity = capacity;
  }

  void add(IdentifiedOutput output, long fromSlot) {
    Entry entry = new Entry(output, fromSlot);
    if (entries.size() < capacity && byId.putIfAbsent(output.id(), entry) == null) {
      entries.add(entry);
    }
  }

  /** Those that are due and unspent on a baseline. */
  Deque<IdentifiedOutput> due(Baseline baseline) {
    long slot = baseline.branch().slot();
    Deque<IdentifiedOutput> due = new ArrayDeque<>();
    Iterator<Entry> all = entries.iterator();
    while (all.hasNext() && due.size() < MOST_AT_ONCE) {
      Entry entry = all.next();
      if (entry.dueSlot > slot) {
        break;
      }
      if (baseline.state().contains(entry.output.id())) {
        entry.missingSince = Long.MAX_VALUE;
        due.add(entry.output);
      } else {
        entry.missingSince = Math.min(entry.missingSince, slot);
        if (slot - entry.missingSince >= SLOTS_MISSED) {
          all.remove();
          byId.remove(entry.output.id());
        }
      }
    }
    return due;
  }

  /** Looks at an output again later, so that ones which are not taken do not hide the rest. */
  void postpone(IdentifiedOutput output, long untilSlot) {
    Entry entry = byId.remove(output.id());
    if (entry != null) {
      entries.remove(entry);
      add(output, untilSlot);
    }
  }
}
