package io.proxima.cli.wallet.payout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a file has what.
 *
 * @param memo -1 if it has none
 * @param header null if it has none
 */
record Columns(int address, int amount, int memo, @Nullable Line header) {
  private static final String ADDRESS = "address|recipient|recipientaddress|to";
  private static final String AMOUNT = "amount|amountprox|amountinprox|prox";
  private static final String MEMO = "memo";

  /** What a line says of the columns, if it is the header or, without one, the first payment. */
  static Optional<Columns> of(Line line) {
    int first =
        line.cells()
            .indexOf(
                line.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow());
    if (Line.isAddress(line.cell(first)) && line.cells().size() > first + 1) {
      return Optional.of(new Columns(first, first + 1, first + 2, null));
    }
    Columns named = new Columns(find(line, ADDRESS), find(line, AMOUNT), find(line, MEMO), line);
    return named.address < 0 || named.amount < 0 ? Optional.empty() : Optional.of(named);
  }

  /** The header's names for the columns that are not read. */
  List<String> ignored() {
    return header == null
        ? List.of()
        : IntStream.range(0, header.cells().size())
            .filter(column -> !isRead(column))
            .mapToObj(header::cell)
            .filter(name -> !name.isEmpty())
            .toList();
  }

  void checkHeader() {
    for (String names : List.of(ADDRESS, AMOUNT, MEMO)) {
      if (header != null
          && header.cells().stream().filter(cell -> isNamed(cell, names)).count() > 1) {
        throw header.fault("two columns could be the " + names.split("\\|")[0] + ": rename one");
      }
    }
  }

  /** Text in a column with no name is most often the rest of a cell that a comma has cut in two. */
  void checkWidth(Line line) {
    for (int column = 0; column < line.cells().size(); column++) {
      boolean known =
          isRead(column)
              || column < Math.min(address, amount)
              || (header != null && !header.cell(column).isEmpty());
      if (!known && !line.cell(column).isEmpty()) {
        throw line.fault(
            "'%s' is in a column with no name: put an amount or memo that holds the separator in quotation marks"
                .formatted(line.cell(column)));
      }
    }
  }

  private boolean isRead(int column) {
    return column == address || column == amount || column == memo;
  }

  private static int find(Line line, String names) {
    return IntStream.range(0, line.cells().size())
        .filter(column -> isNamed(line.cell(column), names))
        .findFirst()
        .orElse(-1);
  }

  private static boolean isNamed(String cell, String names) {
    return cell.toLowerCase(Locale.ROOT).replaceAll("[\\h_()\\[\\]:*.-]", "").matches(names);
  }
}
