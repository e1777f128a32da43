package io.proxima.ledger.validation;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.delegation.Delegations;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules that decide how many tokens exist. The library checks inflation as well; it is checked
 * again here, by other code, so that no fault in a script or in the interpreter can mint.
 */
final class SupplyRules {
  private final Constants constants;

  SupplyRules(Constants constants) {
    this.constants = constants;
  }

  void checkBalance(Transaction transaction, List<Output> consumed) {
    Amount in = Amount.ZERO;
    Amount inflation = Amount.ZERO;
    Amount out = Amount.ZERO;
    try {
      for (Output output : consumed) {
        in = in.plus(output.amount());
      }
      for (Output output : transaction.outputs()) {
        out = out.plus(output.amount());
        inflation = inflation.plus(output.inflation());
      }
      if (out.equals(in.plus(inflation))) {
        return;
      }
    } catch (ArithmeticException e) {
      throw new InvalidTransactionException(Rule.BALANCE, "the amounts overflow");
    }
    throw new InvalidTransactionException(
        Rule.BALANCE,
        "the outputs hold %s, but must equal the inputs' %s plus the inflation of %s"
            .formatted(out, in, inflation));
  }

  void checkInflation(Transaction transaction, List<Output> consumed) {
    Map<ChainId, IdentifiedOutput> unclaimed = null;
    for (Output output : transaction.outputs()) {
      if (output.inflation().isZero()) {
        continue;
      }
      if (unclaimed == null) {
        unclaimed = chainInputs(transaction, consumed);
      }
      Amount cap =
          output
              .chain()
              .flatMap(ChainConstraint::id)
              .map(unclaimed::remove)
              .filter(predecessor -> output.delegation().isEmpty())
              .map(predecessor -> cap(transaction, predecessor))
              .orElse(Amount.ZERO);
      if (output.inflation().isGreaterThan(cap)) {
        throw new InvalidTransactionException(
            Rule.INFLATION, "the inflation of " + output.inflation() + " is above " + cap);
      }
    }
  }

  /** Frozen coverage earns inflation, so it is guarded like the supply. */
  void checkFrozenCoverage(Transaction transaction, List<Output> consumed) {
    if (transaction.isSequencer() && !recordsItsFrozenCoverage(transaction, consumed)) {
      throw new InvalidTransactionException(
          Rule.INFLATION, "the frozen coverage does not match the freezes and releases");
    }
  }

  private static boolean recordsItsFrozenCoverage(Transaction transaction, List<Output> consumed) {
    IdentifiedOutput first = new IdentifiedOutput(transaction.inputs().get(0), consumed.get(0));
    List<Output> produced = transaction.outputs();
    try {
      return Delegations.frozenCoverageAfter(first, consumed, produced, transaction.slot())
          .equals(produced.get(0).frozenCoverage());
    } catch (ArithmeticException | IllegalArgumentException releasesMoreThanIsFrozen) {
      return false;
    }
  }

  private Amount cap(Transaction transaction, IdentifiedOutput predecessor) {
    if (transaction.isBranch()) {
      return Inflation.bonus(
          constants, transaction.outputs().get(1).stem().orElseThrow().vrfOutput());
    }
    try {
      return Inflation.chainCap(constants, predecessor, transaction.slot());
    } catch (ArithmeticException madeUpPredecessor) {
      // Scripts may run before the producer has its verdict, so an input can hold any figures.
      return Amount.ZERO;
    }
  }

  private static Map<ChainId, IdentifiedOutput> chainInputs(
      Transaction transaction, List<Output> consumed) {
    Map<ChainId, IdentifiedOutput> chains = new HashMap<>();
    for (int i = 0; i < consumed.size(); i++) {
      if (consumed.get(i).chain().isPresent()) {
        IdentifiedOutput input = new IdentifiedOutput(transaction.inputs().get(i), consumed.get(i));
        chains.put(input.chainId().orElseThrow(), input);
      }
    }
    return chains;
  }
}
