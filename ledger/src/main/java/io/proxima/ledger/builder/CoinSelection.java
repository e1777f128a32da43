package io.proxima.ledger.builder;

import io.proxima.ledger.builder.BuildException.Reason;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the outputs that fund a transaction. What is left over must be nothing, or enough for an
 * output of its own: it is never added to the fee.
 */
final class CoinSelection {
  private final List<IdentifiedOutput> largestFirst;
  private final Amount needed;
  private final Amount smallestChange;

  CoinSelection(List<IdentifiedOutput> largestFirst, Amount needed, Amount smallestChange) {
    this.largestFirst = largestFirst;
    this.needed = needed;
    this.smallestChange = smallestChange;
  }

  /**
   * Takes the largest outputs until a single one can finish the job, and then the smallest such.
   *
   * @param given what the transaction has without them
   * @param hasInput whether it may do without any
   * @param room how many more inputs fit
   */
  List<IdentifiedOutput> select(Amount given, boolean hasInput, int room) {
    List<IdentifiedOutput> chosen = new ArrayList<>();
    Amount sum = given;
    if (hasInput && settles(sum)) {
      return chosen;
    }
    for (int next = 0; next < largestFirst.size() && next < room; next++) {
      Amount withLargest = sum.plus(largestFirst.get(next).amount());
      if (!withLargest.isLessThan(needed)) {
        for (int last = largestFirst.size() - 1; last >= next; last--) {
          if (settles(sum.plus(largestFirst.get(last).amount()))) {
            chosen.add(largestFirst.get(last));
            return chosen;
          }
        }
      }
      chosen.add(largestFirst.get(next));
      sum = withLargest;
    }
    throw failure(given, room);
  }

  private boolean settles(Amount sum) {
    return sum.equals(needed) || !sum.isLessThan(needed.plus(smallestChange));
  }

  private BuildException failure(Amount given, int room) {
    Amount all = largestFirst.stream().map(IdentifiedOutput::amount).reduce(given, Amount::plus);
    if (all.isLessThan(needed) || (largestFirst.isEmpty() && all.equals(needed))) {
      return new BuildException(
          Reason.INSUFFICIENT_FUNDS,
          "this needs %s PROX with the fee, and %s PROX are spendable"
              .formatted(needed.toProx(), all.toProx()));
    }
    if (largestFirst.size() > room && settles(all)) {
      return new BuildException(
          Reason.TOO_MANY_INPUTS,
          "the funds are spread over more outputs than the %d that fit: sweep them first"
              .formatted(room));
    }
    Amount change = all.minus(needed);
    String advice =
        "send it too, or send %s PROX less".formatted(smallestChange.minus(change).toProx());
    return new BuildException(
        Reason.DUST,
        "the change of %s PROX would be below the storage deposit of %s PROX: %s"
            .formatted(change.toProx(), smallestChange.toProx(), advice));
  }
}
