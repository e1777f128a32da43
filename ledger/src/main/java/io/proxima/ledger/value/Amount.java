package io.proxima.ledger.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** A number of base units, never negative. Arithmetic that leaves that range throws. */
public record Amount(long units) implements Comparable<Amount> {
  public static final Amount ZERO = new Amount(0);
  public static final long UNITS_PER_PROX = 1_000_000;

  private static final int DECIMALS = 6;
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30}");

  public Amount {
    if (units < 0) {
      throw new IllegalArgumentException("an amount cannot be negative: " + units);
    }
  }

  public static Amount of(long units) {
    return new Amount(units);
  }

  public static Amount prox(long prox) {
    return new Amount(Math.multiplyExact(prox, UNITS_PER_PROX));
  }

  /** Reads a decimal number of PROX, such as {@code 12.5}. It never rounds. */
  public static Amount parseProx(String text) {
    String number = text.strip();
    if (!DECIMAL.matcher(number).matches()) {
      throw new MalformedException("'" + number + "' is not an amount of PROX, such as 12.5");
    }
    BigDecimal units = new BigDecimal(number).movePointRight(DECIMALS);
    if (units.stripTrailingZeros().scale() > 0) {
      throw new MalformedException("PROX has " + DECIMALS + " decimals; " + number + " has more");
    }
    if (units.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw new MalformedException(number + " PROX is more than a ledger can hold");
    }
    return new Amount(units.longValueExact());
  }

  /** The amount in PROX, without trailing zeros. */
  public String toProx() {
    return BigDecimal.valueOf(units, DECIMALS).stripTrailingZeros().toPlainString();
  }

  public Amount plus(Amount other) {
    return new Amount(Math.addExact(units, other.units));
  }

  public Amount minus(Amount other) {
    if (other.units > units) {
      throw new ArithmeticException("cannot take " + other + " from " + this);
    }
    return new Amount(units - other.units);
  }

  /** The amount times a fraction, rounded down. Only the result has to fit. */
  public Amount times(long numerator, long denominator) {
    BigInteger product = BigInteger.valueOf(units).multiply(BigInteger.valueOf(numerator));
    return new Amount(product.divide(BigInteger.valueOf(denominator)).longValueExact());
  }

  /** Halves the amount so many times. Unlike Java's shift, 64 or more gives zero. */
  public Amount shiftRight(long bits) {
    if (bits < 0) {
      throw new IllegalArgumentException("cannot shift by " + bits);
    }
    return bits >= Long.SIZE ? ZERO : new Amount(units >> bits);
  }

  public boolean isZero() {
    return units == 0;
  }

  public boolean isGreaterThan(Amount other) {
    return units > other.units;
  }

  public boolean isLessThan(Amount other) {
    return units < other.units;
  }

  @Override
  public int compareTo(Amount other) {
    return Long.compare(units, other.units);
  }

  @Override
  public String toString() {
    return Long.toString(units);
  }
}
