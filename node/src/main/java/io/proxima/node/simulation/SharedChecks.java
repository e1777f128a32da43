package io.proxima.node.simulation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.environment.Checks;
import java.util.List;

/** Verdicts on a transaction alone are the same on every node, so the nodes share the work. */
final class SharedChecks implements Checks {
  private static final int REMEMBERED = 50_000;

  private final Checks checks;
  private final Cache<TransactionId, Boolean> signed = cache();
  private final Cache<TransactionId, ValidTransaction> valid = cache();

  SharedChecks(Checks checks) {
    this.checks = checks;
  }

  @Override
  public void checkAlone(Transaction transaction) {
    if (signed.getIfPresent(transaction.id()) == null) {
      checks.checkAlone(transaction);
      signed.put(transaction.id(), true);
    }
  }

  @Override
  public ValidTransaction checkWithInputs(Transaction transaction, List<Output> consumed) {
    ValidTransaction known = valid.getIfPresent(transaction.id());
    if (known == null || !known.consumed().equals(consumed)) {
      known = checks.checkWithInputs(transaction, consumed);
      valid.put(transaction.id(), known);
    }
    return known;
  }

  private static <T> Cache<TransactionId, T> cache() {
    return Caffeine.newBuilder().executor(Runnable::run).maximumSize(REMEMBERED).build();
  }
}
