package io.proxima.ledger;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import java.time.Duration;

/** The two sources of new tokens: chain transitions and branch bonuses. */
public final class Inflation {
  private static final double MILLIS_PER_YEAR = Duration.ofDays(365).plusHours(6).toMillis();

  private Inflation() {}

  /** What an amount that sits on a chain in a slot earns for that slot. */
  public static Amount perSlot(Constants constants, Amount amount, long slot) {
    return Amount.of(amount.units() / (constants.inflationConstant() + slot));
  }

  /**
   * The most that a transition from {@code predecessor} into a slot may declare. A successor that
   * is a branch or a delegation may declare none of it.
   */
  public static Amount chainCap(Constants constants, IdentifiedOutput predecessor, long slot) {
    OutputId id = predecessor.id();
    Output output = predecessor.output();
    boolean crossedSlotEdge = id.slot() < slot || id.transactionId().isBranch();
    if (!crossedSlotEdge || output.delegation().isPresent()) {
      return Amount.ZERO;
    }
    return perSlot(
        constants, output.amount().plus(output.frozenCoverage().at(id.slot())), id.slot());
  }

  /** The bonus that a branch with this VRF output declares. */
  public static Amount bonus(Constants constants, Bytes vrfOutput) {
    long draw = new ByteReader(vrfOutput.toArray()).u64();
    return Amount.of(1 + Long.remainderUnsigned(draw, constants.maxBranchBonus().units()));
  }

  /** What an amount earns over some slots if its chain moves in each of them. */
  public static Amount projected(Constants constants, Amount amount, long fromSlot, long slots) {
    return amount.times(slots, constants.inflationConstant() + fromSlot);
  }

  /** The chain inflation of the year from a slot on, as a fraction of the amount. */
  public static double annualRate(Constants constants, long slot) {
    return MILLIS_PER_YEAR / constants.slotMillis() / (constants.inflationConstant() + slot);
  }
}
