package io.proxima.node.consensus;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.math.BigInteger;

/**
 * How heavy a branch is: half its coverage plus its bonus, halved for every slot of its age. Ranks
 * of different slots compare exactly, so every node orders any two branches alike.
 */
public record Rank(TransactionId branchId, Amount weight) implements Comparable<Rank> {
  public static Rank of(Branch branch) {
    return new Rank(branch.id(), branch.coverage().shiftRight(1).plus(branch.bonus()));
  }

  public boolean isAbove(Rank other) {
    return compareTo(other) > 0;
  }

  @Override
  public int compareTo(Rank other) {
    long gap = branchId.slot() - other.branchId.slot();
    if (gap < 0) {
      return -other.compareTo(this);
    }
    BigInteger aged = BigInteger.valueOf(weight.units()).shiftLeft((int) Math.min(gap, Long.SIZE));
    int order = aged.compareTo(BigInteger.valueOf(other.weight.units()));
    return order != 0 ? order : branchId.compareTo(other.branchId);
  }
}
