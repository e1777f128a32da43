package io.proxima.ledger;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;

/** The arithmetic of ledger coverage. Which outputs a past cone is rooted in is the node's job. */
public final class Coverage {
  private Coverage() {}

  /**
   * What a rooted output adds to the coverage delta. Frozen tokens count for their sequencer and
   * not for themselves, so the weights of a whole state never sum to more than its supply.
   */
  public static Amount weight(IdentifiedOutput rooted, long baselineSlot) {
    Output output = rooted.output();
    if (output.delegation().filter(lock -> lock.isFrozenAt(baselineSlot)).isPresent()) {
      return Amount.ZERO;
    }
    return output.amount().plus(output.frozenCoverage().at(baselineSlot));
  }

  public static Amount ofMilestone(Amount delta, Amount baselineCoverage) {
    return delta.plus(baselineCoverage.shiftRight(1));
  }

  /** A branch's delta was earned in its predecessor's slot, so each slot skipped halves it too. */
  public static Amount ofBranch(Amount delta, Amount predecessorCoverage, long slotGap) {
    return ofMilestone(delta, predecessorCoverage).shiftRight(slotGap - 1);
  }
}
