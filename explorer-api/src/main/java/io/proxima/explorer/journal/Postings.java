package io.proxima.explorer.journal;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/** Gathers changes in any order and hands them out as rows, sorted as the store wants them. */
public final class Postings {
  /** The subject's first bytes settle nearly every comparison without following a reference. */
  private record Posting(
      long prefix, Bytes subject, Place place, TransactionId transactionId, Change change)
      implements Comparable<Posting> {
    @Override
    public int compareTo(Posting other) {
      int order = Long.compareUnsigned(prefix, other.prefix);
      order = order != 0 ? order : subject.compareTo(other.subject);
      return order != 0 ? order : Long.compare(place.ordinal(), other.place.ordinal());
    }
  }

  private final List<Posting> postings = new ArrayList<>();

  /** All places must be of one slot. */
  public void add(Bytes subject, Place place, TransactionId transactionId, Change change) {
    long prefix = ByteBuffer.wrap(Arrays.copyOf(subject.toArray(), Long.BYTES)).getLong();
    postings.add(new Posting(prefix, subject, place, transactionId, change));
  }

  /** Gives each subject with its rows, oldest first. */
  public void forEachSubject(BiConsumer<Bytes, List<Row>> action) {
    Collections.sort(postings);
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
