package io.proxima.cli.wallet.payout;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A record of a CSV file: the line that it starts on, and its cells without their padding. */
record Line(int number, List<String> cells) {
  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\h\\p{Cf}]+|[\\s\\h\\u200B\\uFEFF]+$");
  private static final Pattern ADDRESS = Pattern.compile("(?i)[a-z]{1,16}1[a-z0-9]{40,}");

  /** Hands over each record that has anything in it, for as long as the reader says true. */
  static void split(String text, char delimiter, Predicate<Line> reader) {
    int number = 1;
    try (CsvParser parser =
        new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
      while (parser.nextToken() == JsonToken.START_ARRAY) {
        List<String> cells = new ArrayList<>();
        int lines = 1;
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          lines += (int) parser.getText().chars().filter(c -> c == '\n').count();
          cells.add(PADDING.matcher(parser.getText()).replaceAll(""));
        }
        if (!cells.stream().allMatch(String::isEmpty) && !reader.test(new Line(number, cells))) {
          return;
        }
        number += lines;
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "line "
              + number
              + ": a quoted cell does not end with a quotation mark before the next cell",
          e);
    }
  }

  /** Empty where the record has no such cell. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Whether some text in it is shaped like an address, with or without a typo. */
  boolean mentionsAddress() {
    return cells.stream().anyMatch(Line::mentionsAddress);
  }

  static boolean mentionsAddress(String cell) {
    return ADDRESS.matcher(cell).find();
  }

  static boolean isAddress(String cell) {
    return ADDRESS.matcher(cell).matches();
  }

  IllegalArgumentException fault(String what) {
    return new IllegalArgumentException("line " + number + ": " + what);
  }
}
