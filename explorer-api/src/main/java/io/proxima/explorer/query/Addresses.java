package io.proxima.explorer.query;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.explorer.index.Holders;
import io.proxima.explorer.index.Ownership;
import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Change;
import io.proxima.explorer.journal.Row;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Balances, outputs and histories of addresses. */
public final class Addresses {
  private static final int CACHED_BALANCES = 20_000;

  private record Key(TransactionId branchId, Address address) {}

  private final Views views;

  // A balance at a branch never changes, so nothing here is ever stale.
  private final Cache<Key, Balance> balances =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_BALANCES).build();

  public Addresses(Views views) {
    this.views = views;
  }

  public Answer<Balance> balance(Address address, At at) {
    return views.read(at, view -> balance(view, address));
  }

  public Answer<List<Balance>> balances(List<Address> addresses, At at) {
    return views.read(at, view -> balances(view, addresses));
  }

  /** What is spendable, less the timelocks that have passed: only a transaction changes it. */
  public Answer<Amount> plainFunds(Address address, At at) {
    return views.read(
        at, view -> Shelf.PLAIN.tally(view.holdings(Subject.ownedBy(address))).amount());
  }

  /** Largest first, among those that hold at least a hundred-thousandth of the initial supply. */
  public Answer<List<Balance>> largest(int limit, At at) {
    return views.read(
        at, view -> balances(view, Holders.largest(view.index(), view.branch().slot(), limit)));
  }

  /** The unspent outputs that make up the total, oldest first. */
  public Page<IdentifiedOutput> outputs(Address address, PageRequest request) {
    return new Outputs(views).list(new OutputFilter(address, null, null, null), request);
  }

  /** Newest first. */
  public Page<AddressEntry> history(Address address, PageRequest request) {
    return Lists.history(
        views,
        request,
        Subject.ownedBy(address),
        (view, row) ->
            new AddressEntry(
                row.transactionId(),
                Shelf.netChange(row),
                memoReceived(view, row).or(() -> memoPaid(view, row, address)),
                view.index().lineage().upTo(row.place().slot()).orElseThrow().branchId()));
  }

  private List<Balance> balances(View view, List<Address> addresses) {
    return addresses.stream().map(address -> balance(view, address)).toList();
  }

  private Balance balance(View view, Address address) {
    Key key = new Key(view.branch().id(), address);
    Balance balance = balances.getIfPresent(key);
    if (balance == null) {
      balance = Balance.of(view, address);
      if (view.isSound()) {
        balances.put(key, balance);
      }
    }
    return balance;
  }

  private static Optional<Bytes> memoReceived(View view, Row row) {
    return firstMemo(
        row.changes().stream()
            .filter(Change::added)
            .map(change -> view.output(Shelf.outputOf(change.item())).output()));
  }

  private static Optional<Bytes> memoPaid(View view, Row row, Address address) {
    if (row.place().slot() == view.index().start().slot()) {
      return Optional.empty();
    }
    Transaction transaction = view.transaction(row.transactionId()).transaction();
    return transaction.sender().equals(address)
        ? firstMemo(transaction.outputs().stream())
        : Optional.empty();
  }

  private static Optional<Bytes> firstMemo(Stream<Output> outputs) {
    return outputs.flatMap(output -> Ownership.paymentMemo(output).stream()).findFirst();
  }
}
