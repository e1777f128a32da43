package io.proxima.cli.wallet.payout;

import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.wallet.Payment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A file's rows against its journal. Rows are matched by content, so they may be sorted or added to
 * between runs, and equal rows count one by one.
 *
 * @param sent the rows that a batch has taken, whether or not it is known to be final
 * @param unpaid the others, in the file's order
 */
public record Plan(Map<Row, Batch> sent, List<Row> unpaid) {
  /** Refuses new rows while a paid one is missing, since one of them may be that row, edited. */
  public static Plan of(List<Row> rows, List<Batch> batches, String addressPrefix) {
    Map<Payment, Deque<Batch>> unmatched = new LinkedHashMap<>();
    for (Batch batch : batches) {
      batch
          .payments()
          .forEach(
              payment ->
                  unmatched.computeIfAbsent(payment, unused -> new ArrayDeque<>(1)).add(batch));
    }
    Plan plan = new Plan(new LinkedHashMap<>(), new ArrayList<>());
    for (Row row : rows) {
      Deque<Batch> payers = unmatched.get(row.payment());
      if (payers == null || payers.isEmpty()) {
        plan.unpaid.add(row);
      } else {
        plan.sent.put(row, payers.remove());
      }
    }
    unmatched.values().removeIf(Deque::isEmpty);
    if (!unmatched.isEmpty() && !plan.unpaid.isEmpty()) {
      Payment gone = unmatched.keySet().iterator().next();
      throw CommandException.badInput(
          "the journal has %s PROX sent to %s%s, and the file no longer has that row: put it back as it was, or move the rows that are really unpaid to a new file"
              .formatted(
                  gone.amount().toProx(),
                  gone.to().toBech32(addressPrefix),
                  gone.memo().isEmpty() ? "" : " for '" + gone.memo() + "'"));
    }
    return plan;
  }

  public static Amount total(Collection<Row> rows) {
    return rows.stream().map(row -> row.payment().amount()).reduce(Amount.ZERO, Amount::plus);
  }
}
