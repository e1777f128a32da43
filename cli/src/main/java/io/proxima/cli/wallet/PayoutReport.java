package io.proxima.cli.wallet;

import io.proxima.cli.wallet.payout.Batch;
import io.proxima.cli.wallet.payout.PayoutFile;
import io.proxima.cli.wallet.payout.Plan;
import io.proxima.cli.wallet.payout.Row;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.wallet.Payment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A payout's state, for programs and for people. */
record PayoutReport(Amount paid, Amount unpaid, List<Entry> payments) {
  private static final int ROWS_SHOWN = 20;

  /** A row. Its status is {@code unpaid}, {@code final}, or {@code sent} while that is in doubt. */
  record Entry(
      int line,
      String to,
      Amount amount,
      String memo,
      String status,
      @Nullable String transactionId) {}

  static PayoutReport of(PayoutFile file, Plan plan, String prefix) {
    List<Entry> entries = new ArrayList<>();
    for (Row row : file.rows()) {
      Batch batch = plan.sent().get(row);
      Payment payment = row.payment();
      entries.add(
          new Entry(
              row.line(),
              payment.to().toBech32(prefix),
              payment.amount(),
              payment.memo(),
              batch == null ? "unpaid" : batch.isPaid() ? "final" : "sent",
              batch == null || batch.finalId() == null ? null : batch.finalId().toHex()));
    }
    return new PayoutReport(total(entries, "final"), total(entries, "unpaid"), entries);
  }

  String preview(boolean everyRow) {
    List<Entry> open = payments.stream().filter(entry -> !entry.status().equals("final")).toList();
    int shown = everyRow ? open.size() : Math.min(open.size(), ROWS_SHOWN);
    List<String> lines = new ArrayList<>();
    if (shown > 0) {
      Table table = new Table().row("LINE", "ADDRESS", "PROX", "MEMO");
      open.subList(0, shown)
          .forEach(
              entry -> table.row(entry.line(), entry.to(), entry.amount().toProx(), entry.memo()));
      lines.add(table.toString());
    }
    if (shown < open.size()) {
      lines.add("and %d more, which --dry-run lists".formatted(open.size() - shown));
    }
    long repeats =
        open.size()
            - open.stream()
                .map(entry -> List.of(entry.to(), entry.amount(), entry.memo()))
                .distinct()
                .count();
    if (repeats > 0) {
      lines.add("Rows that repeat an earlier one, and are paid too: " + repeats);
    }
    if (count("final") > 0) {
      lines.add("Paid before: " + summary("final"));
    }
    if (count("sent") > 0) {
      lines.add("Sent before, to be settled first: " + summary("sent"));
    }
    lines.add("To pay: " + summary("unpaid"));
    return String.join(System.lineSeparator(), lines);
  }

  String summary(String status) {
    long count = count(status);
    return "%d %s, %s"
        .formatted(count, count == 1 ? "row" : "rows", Action.prox(total(payments, status)));
  }

  private long count(String status) {
    return payments.stream().filter(entry -> entry.status().equals(status)).count();
  }

  private static Amount total(List<Entry> entries, String status) {
    return entries.stream()
        .filter(entry -> entry.status().equals(status))
        .map(Entry::amount)
        .reduce(Amount.ZERO, Amount::plus);
  }
}
