package io.proxima.explorer.index;

import io.proxima.explorer.journal.Change;
import io.proxima.explorer.journal.Item;
import io.proxima.explorer.journal.Place;
import io.proxima.explorer.journal.Postings;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;

/** Posts the changes of one transaction. */
record Entry(Postings postings, Place place, TransactionId transactionId) {
  void post(Subject subject, Bytes key, Amount amount, boolean added) {
    postings.add(subject.key(), place, transactionId, new Change(new Item(key, amount), added));
  }
}
