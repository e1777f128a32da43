package io.proxima.explorer.index;

import io.proxima.explorer.journal.Change;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Item;
import io.proxima.explorer.journal.Place;
import io.proxima.explorer.journal.Row;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The ranking of the largest addresses. A total is known only at a checkpoint, so a ranked address
 * gets one whenever it changes, and any other with a chance that grows with what it gains. The
 * ranking reaches down to half of what it shows: to gain that much unnoticed has a chance of e^-32.
 */
public final class Holders {
  private static final long SHOWN_FROM_ONE_IN = 100_000;
  private static final int CHECKPOINTS_ON_THE_WAY = 32;

  private final long rankedFrom;
  private final Map<Address, Amount> ranked = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();

  Holders(Constants constants) {
    rankedFrom = Math.max(1, smallestShown(constants).units() / 2);
  }

  /** The addresses that hold at least a hundred-thousandth of the initial supply, largest first. */
  public static List<Address> largest(Index index, long slot, int limit) {
    Amount smallest = smallestShown(index.constants());
    return ranking(index, Place.endOf(slot), limit).stream()
        .filter(item -> !item.amount().isLessThan(smallest))
        .map(Holders::addressOf)
        .toList();
  }

  void load(Index index, Place upTo) {
    ranked.clear();
    for (Item item : ranking(index, upTo, Integer.MAX_VALUE)) {
      ranked.put(addressOf(item), item.amount());
    }
  }

  /** The chance of a checkpoint that the ranking needs for an address with these new rows. */
  double chanceFor(Address address, List<Row> rows) {
    long gain = 0;
    for (Row row : rows) {
      gain += Shelf.netChange(row);
    }
    return ranked.containsKey(address)
        ? 1
        : (double) Math.max(0, gain) * CHECKPOINTS_ON_THE_WAY / rankedFrom;
  }

  void note(Address address, Holdings holdings) {
    Amount total =
        Amount.of(Shelf.OWNED.stream().mapToLong(shelf -> shelf.tally(holdings).units()).sum());
    boolean isRanked = total.units() >= rankedFrom;
    Amount old = isRanked ? ranked.put(address, total) : ranked.remove(address);
    if (total.equals(old)) {
      return;
    }
    if (old != null) {
      changes.add(new Change(item(address, old), false));
    }
    if (isRanked) {
      changes.add(new Change(item(address, total), true));
    }
  }

  /** What was noted since the last call. */
  List<Change> takeChanges() {
    List<Change> taken = List.copyOf(changes);
    changes.clear();
    return taken;
  }

  private static List<Item> ranking(Index index, Place upTo, int limit) {
    return Shelf.MEMBERS.items(index.journal().holdings(Subject.HOLDERS.key(), upTo), null, limit);
  }

  private static Amount smallestShown(Constants constants) {
    return Amount.of(constants.initialSupply().units() / SHOWN_FROM_ONE_IN);
  }

  private static Item item(Address address, Amount total) {
    byte[] rank = new ByteWriter().u64(~total.units()).bytes(address.toArray()).toArray();
    return new Item(Shelf.MEMBERS.key(rank), total);
  }

  private static Address addressOf(Item item) {
    return Address.of(Shelf.tail(item, Address.LENGTH));
  }
}
