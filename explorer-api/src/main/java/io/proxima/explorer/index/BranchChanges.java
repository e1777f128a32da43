package io.proxima.explorer.index;

import io.proxima.explorer.journal.Place;
import io.proxima.explorer.journal.Postings;
import io.proxima.explorer.journal.Row;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** What some consecutive transactions of a branch change in the index. It reads nothing. */
final class BranchChanges {
  /** An output, and the transaction that consumed it. */
  record Spent(OutputId output, TransactionId by) {}

  private record Fee(Entry entry, IdentifiedOutput output) {}

  private final TransactionId branchId;
  private final long firstOrdinal;
  private final Postings postings = new Postings();
  private final List<Spent> spent = new ArrayList<>();
  private long nextOrdinal;

  // Nearly every tag-along is collected within its own branch, and is then in no set at any branch.
  private final Map<OutputId, Fee> uncollected = new LinkedHashMap<>();

  BranchChanges(TransactionId branchId, long firstOrdinal) {
    this.branchId = branchId;
    this.firstOrdinal = firstOrdinal;
    this.nextOrdinal = firstOrdinal;
  }

  void add(Movement movement) {
    Entry entry = new Entry(postings, new Place(branchId.slot(), nextOrdinal++), movement.id());
    for (IdentifiedOutput output : movement.consumed()) {
      spent.add(new Spent(output.id(), movement.id()));
      if (uncollected.remove(output.id()) == null) {
        OutputRules.post(entry, output, false);
      }
    }
    for (IdentifiedOutput output : movement.produced()) {
      if (output.output().tagAlong().isPresent()) {
        uncollected.put(output.id(), new Fee(entry, output));
      } else {
        OutputRules.post(entry, output, true);
      }
    }
    ChainRules.post(entry, movement);
  }

  TransactionId branchId() {
    return branchId;
  }

  Place firstPlace() {
    return new Place(branchId.slot(), firstOrdinal);
  }

  long nextOrdinal() {
    return nextOrdinal;
  }

  /** In the order of their IDs, in which the store inserts them fastest. */
  List<Spent> spent() {
    spent.sort(Comparator.comparing(Spent::output));
    return spent;
  }

  void forEachSubject(BiConsumer<Subject, List<Row>> action) {
    uncollected.values().forEach(fee -> OutputRules.post(fee.entry(), fee.output(), true));
    uncollected.clear();
    postings.forEachSubject((key, rows) -> action.accept(new Subject(key), rows));
  }
}
