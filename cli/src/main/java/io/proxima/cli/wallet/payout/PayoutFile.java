package io.proxima.cli.wallet.payout;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.TextFile;
import io.proxima.ledger.genesis.Constants;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The payments of a CSV file, all of them checked.
 *
 * @param ignoredColumns the names of the columns that were not read
 */
public record PayoutFile(List<Row> rows, List<String> ignoredColumns) {
  private static final int FAULTS_SHOWN = 5;

  /**
   * What a file does not say of itself.
   *
   * @param encoding its code page, in case it is not Unicode
   */
  public record Format(@Nullable Charset encoding, @Nullable DecimalMark decimalMark) {}

  /** Refuses the whole file for any fault, and names the lines. */
  public static PayoutFile read(Path file, Format format, Constants constants) {
    String text;
    boolean codePageUnknown = false;
    try {
      text = TextFile.read(file, format.encoding());
    } catch (CommandException notUnicode) {
      // Addresses and amounts are the same in every code page; only a memo needs to know which.
      text = TextFile.read(file, StandardCharsets.ISO_8859_1);
      codePageUnknown = true;
    }
    try {
      Sheet sheet = Sheet.parse(text.replace("\u001A", ""));
      RowReader reader = new RowReader(sheet, format.decimalMark(), codePageUnknown, constants);
      return new PayoutFile(rows(sheet, reader), sheet.columns().ignored());
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput(file + ": " + e.getMessage());
    }
  }

  private static List<Row> rows(Sheet sheet, RowReader reader) {
    List<Row> rows = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Line line : sheet.lines()) {
      try {
        rows.add(reader.read(line));
      } catch (IllegalArgumentException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    if (faults.size() > FAULTS_SHOWN) {
      int more = faults.size() - FAULTS_SHOWN;
      faults = new ArrayList<>(faults.subList(0, FAULTS_SHOWN));
      faults.add("and " + more + " more");
    }
    if (!faults.isEmpty() || rows.isEmpty()) {
      throw new IllegalArgumentException(
          faults.isEmpty() ? "it has no payments" : String.join("; ", faults));
    }
    return rows;
  }
}
