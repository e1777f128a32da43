package io.proxima.node.branch;

import io.proxima.ledger.value.Amount;
import java.math.BigInteger;

/**
 * The share of the supply that must stand behind a transaction before it counts as final.
 *
 * @param steps the share in units of 1/3000, in which 2/3 and every three-digit decimal are exact
 */
public record Theta(int steps) {
  static final int WHOLE = 3000;
  static final int LOWEST = WHOLE / 2 + 1;

  /** Two thirds. */
  public static final Theta DEFAULT = new Theta(2000);

  public Theta {
    if (steps < LOWEST || steps > WHOLE) {
      throw outOfRange();
    }
  }

  /** Rounds up to a whole step, which is the safe side. */
  public static Theta of(double share) {
    if (!(share > 0.5 && share < 1)) {
      throw outOfRange();
    }
    return new Theta(Math.max(LOWEST, (int) Math.ceil(share * WHOLE - 1e-9)));
  }

  public double share() {
    return (double) steps / WHOLE;
  }

  /** The most steps for which {@code beta > 2 * theta * supply}. */
  static int stepsReached(Amount beta, Amount supply) {
    return BigInteger.valueOf(beta.units())
        .multiply(BigInteger.valueOf(WHOLE / 2))
        .subtract(BigInteger.ONE)
        .divide(BigInteger.valueOf(supply.units()))
        .intValue();
  }

  /** Whether coverage gathered since a transaction's inclusion makes it final. */
  public boolean isReachedBy(Amount beta, Amount supply) {
    return stepsReached(beta, supply) >= steps;
  }

  private static IllegalArgumentException outOfRange() {
    return new IllegalArgumentException("theta must be above 0.5 and below 1");
  }
}
