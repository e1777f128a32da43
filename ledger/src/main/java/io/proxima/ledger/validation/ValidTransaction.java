package io.proxima.ledger.validation;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import java.util.List;
import java.util.Optional;

/** A transaction that has passed every rule that does not depend on its past cone. */
public final class ValidTransaction {
  private final Transaction transaction;
  private final List<Output> consumed;
  private final Amount inflation;

  private ValidTransaction(Transaction transaction, List<Output> consumed) {
    this.transaction = transaction;
    this.consumed = List.copyOf(consumed);
    Amount declared = Amount.ZERO;
    for (Output output : transaction.outputs()) {
      declared = declared.plus(output.inflation());
    }
    this.inflation = declared.isZero() ? Amount.ZERO : declared;
  }

  /** Checks nothing. It is for what a node has validated before and reads back from its store. */
  public static ValidTransaction trusted(Transaction transaction, List<Output> consumed) {
    return new ValidTransaction(transaction, consumed);
  }

  public TransactionId id() {
    return transaction.id();
  }

  public Transaction transaction() {
    return transaction;
  }

  /** In the order of the inputs. */
  public List<Output> consumed() {
    return consumed;
  }

  /** All the tokens that it creates; for a branch, the bonus. */
  public Amount inflation() {
    return inflation;
  }

  public Optional<ChainId> sequencerId() {
    return transaction.isSequencer() ? transaction.output(0).chainId() : Optional.empty();
  }

  @Override
  public String toString() {
    return transaction.toString();
  }
}
