package io.proxima.cli.wallet.payout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A CSV file's table: its delimiter and columns, and the lines below any titles and header. */
record Sheet(char delimiter, Columns columns, List<Line> lines) {
  private static final String DELIMITERS = ",;\t|";
  private static final String LAYOUT =
      "name the columns address, amount and memo in a header, or give just these in this order with"
          + " no header";

  static Sheet parse(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("it is empty");
    }
    char delimiter =
        DELIMITERS
            .chars()
            .mapToObj(c -> (char) c)
            .filter(candidate -> startOfTable(text, candidate) < Integer.MAX_VALUE)
            .min(Comparator.comparing(candidate -> startOfTable(text, candidate)))
            .orElse(',');
    List<Line> lines = new ArrayList<>();
    Line.split(text, delimiter, lines::add);
    for (int i = 0; i < lines.size(); i++) {
      Optional<Columns> found = Columns.of(lines.get(i));
      if (found.isPresent()) {
        Columns columns = found.get();
        columns.checkHeader();
        if (columns.header() == null) {
          lines.subList(0, i).forEach(Sheet::checkTitleWithoutHeader);
        }
        return new Sheet(
            delimiter, columns, lines.subList(columns.header() == null ? i : i + 1, lines.size()));
      }
      if (lines.get(i).mentionsAddress()) {
        throw lines.get(i).fault("cannot tell what this row's cells are: " + LAYOUT);
      }
    }
    throw new IllegalArgumentException("it has no payments: " + LAYOUT);
  }

  /** This could be a broken payment, or a header by which the third column is no public memo. */
  private static void checkTitleWithoutHeader(Line line) {
    if (line.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1) {
      throw line.fault("this is neither a payment nor a known header: " + LAYOUT);
    }
  }

  private static int startOfTable(String text, char delimiter) {
    int[] start = {Integer.MAX_VALUE};
    try {
      Line.split(
          text,
          delimiter,
          line -> {
            Columns.of(line).ifPresent(columns -> start[0] = line.number());
            return start[0] == Integer.MAX_VALUE && !line.mentionsAddress();
          });
      return start[0];
    } catch (IllegalArgumentException quotedForAnotherDelimiter) {
      return Integer.MAX_VALUE;
    }
  }
}
