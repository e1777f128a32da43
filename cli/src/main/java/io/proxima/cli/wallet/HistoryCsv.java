package io.proxima.cli.wallet;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.model.AddressHistoryEntry;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;

/** A history as a file that spreadsheets open well: UTF-8 with a byte-order mark, and CRLF. */
final class HistoryCsv {
  private HistoryCsv() {}

  static String of(List<AddressHistoryEntry> entries) throws IOException {
    StringWriter text = new StringWriter().append('\uFEFF');
    CsvSchema schema = CsvSchema.emptySchema().withLineSeparator("\r\n");
    try (SequenceWriter rows = new CsvMapper().writer(schema).writeValues(text)) {
      rows.write(List.of("time", "slot", "change_prox", "transaction_id", "memo"));
      for (AddressHistoryEntry entry : entries) {
        rows.write(
            List.of(
                entry.time().toString(),
                entry.slot(),
                change(entry),
                entry.transactionId(),
                asText(Objects.requireNonNullElse(entry.memo(), ""))));
      }
    }
    return text.toString();
  }

  static String change(AddressHistoryEntry entry) {
    return (entry.change().signum() < 0 ? "-" : "")
        + Amount.of(entry.change().abs().longValueExact()).toProx();
  }

  /**
   * A spreadsheet would run a stranger's formula, and turn 00123 or MAR1 into something else. One
   * that splits at semicolons would also find a formula further in.
   */
  private static String asText(String memo) {
    String month = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*[\\W\\d]*\\d";
    String line = Table.printable(memo).replaceAll("(?<=;)(?=[\\h\"]*[=+@-])", "'");
    return line.matches("(?i)\\P{L}.*|true|false|" + month) ? "'" + line : line;
  }
}
