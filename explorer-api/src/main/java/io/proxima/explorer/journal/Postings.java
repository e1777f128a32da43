package io.proxima.explorer.journal;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** Gathers changes in any order and hands them out as rows, sorted as the store wants them. */
public final class Postings {
  private record Posting(Bytes subject, Place place, TransactionId transactionId, Change change) {}

  private static final Comparator<Posting> ORDER =
      Comparator.comparing(Posting::subject).thenComparingLong(posting -> posting.place.ordinal());

  private final List<Posting> postings = new ArrayList<>();

  /** All places must be of one slot. */
  public void add(Bytes subject, Place place, TransactionId transactionId, Change change) {
    postings.add(new Posting(subject, place, transactionId, change));
  }

  /** Gives each subject with its rows, oldest first. */
  public void forEachSubject(BiConsumer<Bytes, List<Row>> action) {
    postings.sort(ORDER);
    int next = 0;
    while (next < postings.size()) {
      Bytes subject = postings.get(next).subject();
      List<Row> rows = new ArrayList<>(1);
      for (; next < postings.size() && postings.get(next).subject().equals(subject); next++) {
        Posting posting = postings.get(next);
        if (rows.isEmpty() || !rows.get(rows.size() - 1).place().equals(posting.place())) {
          rows.add(new Row(posting.place(), posting.transactionId(), new ArrayList<>(2)));
        }
        rows.get(rows.size() - 1).changes().add(posting.change());
      }
      action.accept(subject, rows);
    }
  }
}
