package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The amounts that a sequencer has frozen, grouped by the slot in which they thaw. */
public record FrozenCoverage(List<Entry> entries) {
  public static final FrozenCoverage NONE = new FrozenCoverage(List.of());
  public static final int ENTRY_LENGTH = 20;

  /** {@code total} is frozen before slot {@code until}; {@code compulsory} is a part of it. */
  public record Entry(long until, Amount total, Amount compulsory) {}

  public FrozenCoverage {
    entries = List.copyOf(entries);
    long previous = 0;
    long sum = 0;
    for (Entry entry : entries) {
      if (entry.until <= previous
          || entry.total.isZero()
          || entry.compulsory.isGreaterThan(entry.total)) {
        throw new IllegalArgumentException(
            "frozen coverage lists ascending slots, each with a total that is positive and"
                + " not below its compulsory part");
      }
      previous = entry.until;
      sum += entry.total.units();
      if (sum < 0) {
        throw new IllegalArgumentException("the frozen coverage overflows");
      }
    }
  }

  public static FrozenCoverage parse(byte[] bytes) {
    ByteReader reader = new ByteReader(bytes);
    List<Entry> entries = new ArrayList<>();
    while (reader.remaining() > 0) {
      entries.add(new Entry(reader.u32(), reader.amount(), reader.amount()));
    }
    return new FrozenCoverage(entries);
  }

  public byte[] toArray() {
    ByteWriter writer = new ByteWriter(entries.size() * ENTRY_LENGTH);
    for (Entry entry : entries) {
      writer.u32(entry.until).u64(entry.total.units()).u64(entry.compulsory.units());
    }
    return writer.toArray();
  }

  /** All that is frozen in a slot. */
  public Amount at(long slot) {
    return sum(slot, Entry::total);
  }

  /** The part of {@link #at} that was frozen without its owners asking. */
  public Amount compulsoryAt(long slot) {
    return sum(slot, Entry::compulsory);
  }

  /** Without what has thawed by this slot. */
  public FrozenCoverage from(long slot) {
    return new FrozenCoverage(entries.stream().filter(entry -> slot < entry.until).toList());
  }

  /** With a newly frozen output of this amount. */
  public FrozenCoverage plus(DelegationLock frozen, Amount amount) {
    return change(frozen, held -> held.plus(amount));
  }

  /** Without a frozen output of this amount. */
  public FrozenCoverage minus(DelegationLock frozen, Amount amount) {
    return change(frozen, held -> held.minus(amount));
  }

  private FrozenCoverage change(DelegationLock frozen, UnaryOperator<Amount> change) {
    List<Entry> changed = new ArrayList<>(entries);
    int index = 0;
    while (index < changed.size() && changed.get(index).until < frozen.frozenUntil()) {
      index++;
    }
    Entry old =
        index < changed.size() && changed.get(index).until == frozen.frozenUntil()
            ? changed.remove(index)
            : new Entry(frozen.frozenUntil(), Amount.ZERO, Amount.ZERO);
    Amount total = change.apply(old.total);
    Amount compulsory = frozen.compulsory() ? change.apply(old.compulsory) : old.compulsory;
    if (!total.isZero()) {
      changed.add(index, new Entry(old.until, total, compulsory));
    }
    return new FrozenCoverage(changed);
  }

  private Amount sum(long slot, Function<Entry, Amount> part) {
    Amount sum = Amount.ZERO;
    for (Entry entry : entries) {
      if (slot < entry.until) {
        sum = sum.plus(part.apply(entry));
      }
    }
    return sum;
  }
}
