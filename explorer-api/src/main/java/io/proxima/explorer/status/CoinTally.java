package io.proxima.explorer.status;

import io.proxima.explorer.index.Ownership;
import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Item;
import io.proxima.explorer.view.Slice;
import io.proxima.explorer.view.View;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sums a sender's spendable outputs, and keeps only the largest in memory. */
final class CoinTally {
  private static final int ITEMS_AT_ONCE = 4096;

  private record Coin(OutputId id, Amount amount, @Nullable IdentifiedOutput pending) {}

  /** Of equal amounts the older is the better: a newer one may still be reverted. */
  private static final Comparator<Coin> WORST_FIRST =
      Comparator.comparing(Coin::amount).thenComparing(Coin::id, Comparator.reverseOrder());

  private final View view;
  private final PendingEffects pending;
  private final int limit;
  private final PriorityQueue<Coin> largest = new PriorityQueue<>(WORST_FIRST);
  private Amount total = Amount.ZERO;
  private long count;

  CoinTally(View view, PendingEffects pending, int limit) {
    this.view = view;
    this.pending = pending;
    this.limit = limit;
  }

  Funds fundsOf(Address sender, @Nullable ChainId chain) {
    long slot = view.branch().slot();
    Holdings holdings = view.holdings(Subject.ownedBy(sender));
    offerAll(holdings, Shelf.PLAIN.start(), Shelf.PLAIN.end());
    offerAll(holdings, Shelf.UNLOCKS.start(), Shelf.UNLOCKS.after(slot));
    for (IdentifiedOutput output : pending.unspent()) {
      if (output.output().address().equals(Optional.of(sender))
          && Ownership.spendableFrom(output.output()).orElse(Long.MAX_VALUE) <= slot) {
        offer(new Coin(output.id(), output.amount(), output));
      }
    }
    return new Funds(
        view.branch(),
        largest.stream().sorted(WORST_FIRST.reversed()).map(this::content).toList(),
        total,
        count,
        Set.copyOf(pending.spent()),
        chain == null ? Optional.empty() : pending.tipOf(view, chain));
  }

  private void offerAll(Holdings holdings, Bytes start, Bytes end) {
    for (Bytes from = start; from != null; ) {
      Slice<Item> slice =
          Slice.cut(holdings.items(from, end, ITEMS_AT_ONCE + 1), ITEMS_AT_ONCE, Item::key);
      slice.items().forEach(item -> offer(new Coin(Shelf.outputOf(item), item.amount(), null)));
      from = slice.next();
    }
  }

  private void offer(Coin coin) {
    if (!pending.spent().contains(coin.id())) {
      total = total.plus(coin.amount());
      count++;
      largest.add(coin);
      if (largest.size() > limit) {
        largest.remove();
      }
    }
  }

  private IdentifiedOutput content(Coin coin) {
    return coin.pending() == null ? view.output(coin.id()) : coin.pending();
  }
}
