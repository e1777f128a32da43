package io.proxima.cli.wallet.payout;

import io.proxima.ledger.value.Amount;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads amounts as spreadsheets show them, and refuses any that could mean two things. */
final class AmountReader {
  private final @Nullable DecimalMark stated;
  private final boolean pointIsDecimal;

  /**
   * Learns what it can from a whole column.
   *
   * @param stated the user's word on the decimal mark, if any
   * @param commaSeparated whether commas part the cells, which speaks for decimal points
   */
  AmountReader(@Nullable DecimalMark stated, List<String> column, boolean commaSeparated) {
    this.stated = stated;
    this.pointIsDecimal =
        column.stream().noneMatch(cell -> needs(cell, DecimalMark.COMMA))
            && (commaSeparated || column.stream().anyMatch(cell -> needs(cell, DecimalMark.POINT)));
  }

  Amount read(String cell) {
    Optional<String> withPoint = plain(cell, DecimalMark.POINT);
    Optional<String> withComma = plain(cell, DecimalMark.COMMA);
    if (stated != null) {
      return parse(cell, plain(cell, stated));
    }
    boolean twoReadings =
        withPoint.isPresent() && withComma.isPresent() && !withPoint.equals(withComma);
    if (twoReadings && (cell.contains(",") || !pointIsDecimal)) {
      throw new IllegalArgumentException(
          "'%s' could be %s or %s PROX: say which with --decimal-mark point or --decimal-mark comma"
              .formatted(cell, withPoint.get(), withComma.get()));
    }
    return parse(cell, withPoint.or(() -> withComma));
  }

  private Amount parse(String cell, Optional<String> number) {
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("the amount is missing");
    }
    if (cell.matches("[\\d.,]+[eE][+-]?\\d+")) {
      throw new IllegalArgumentException(
          "'"
              + cell
              + "' may have been rounded: format the column as a number, with all its digits");
    }
    String example = stated == DecimalMark.COMMA ? "12,5" : "12.5";
    return Amount.parseProx(
        number.orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + cell + "' is not an amount of PROX, such as " + example)));
  }

  private static boolean needs(String cell, DecimalMark mark) {
    return Stream.of(DecimalMark.values())
        .allMatch(one -> plain(cell, one).isPresent() == (one == mark));
  }

  /**
   * The number without its unit and grouping and with a point, if it can be read with this mark.
   */
  private static Optional<String> plain(String cell, DecimalMark mark) {
    String number = cell.replaceAll("(?i)^\\+|^PROX\\h*|\\h*PROX$", "");
    String gap = "[\\h'’" + mark.grouping + "]";
    // Groups of two come before the last in India.
    String whole =
        "(\\d*|[1-9]\\d{0,2}(" + gap + "\\d{3})+|[1-9]\\d?(" + gap + "\\d{2})+" + gap + "\\d{3})";
    if (number.isEmpty()
        || number.length() > 64
        || !Pattern.matches(whole + "(\\" + mark.symbol + "\\d+)?", number)) {
      return Optional.empty();
    }
    return Optional.of(number.replaceAll(gap, "").replace(mark.symbol, '.'));
  }
}
