package io.proxima.node.environment;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import java.util.List;

/** The ledger's verdicts on one transaction. Both throw InvalidTransactionException. */
public interface Checks {
  void checkAlone(Transaction transaction);

  ValidTransaction checkWithInputs(Transaction transaction, List<Output> consumed);

  static Checks of(TransactionValidator validator) {
    return new Checks() {
      @Override
      public void checkAlone(Transaction transaction) {
        validator.checkAlone(transaction);
      }

      @Override
      public ValidTransaction checkWithInputs(Transaction transaction, List<Output> consumed) {
        return validator.checkWithInputs(transaction, consumed);
      }
    };
  }
}
