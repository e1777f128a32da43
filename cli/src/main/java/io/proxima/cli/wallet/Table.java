package io.proxima.cli.wallet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows in aligned columns. */
final class Table {
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\u2028\\u2029]");

  private final List<List<String>> rows = new ArrayList<>();

  /** Memos and names are written by strangers, and must not steer the terminal. */
  static String printable(String text) {
    return STEERING.matcher(text).replaceAll("\uFFFD");
  }

  Table row(Object... cells) {
    rows.add(Stream.of(cells).map(cell -> printable(cell.toString())).toList());
    return this;
  }

  @Override
  public String toString() {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      IntStream.range(0, row.size() - 1)
          .forEach(i -> widths.merge(i, row.get(i).length() + 2, Math::max));
    }
    return rows.stream()
        .map(row -> line(row, widths))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private static String line(List<String> row, Map<Integer, Integer> widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      line.append(row.get(i))
          .append(" ".repeat(Math.max(0, widths.getOrDefault(i, 0) - row.get(i).length())));
    }
    return line.toString().stripTrailing();
  }
}
