package io.proxima.cli.wallet.payout;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.wallet.Payment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Payments that share a transaction, as a journal knows them.
 *
 * @param attempts the transaction and its re-issues, oldest first
 * @param finalId the attempt that became final, or null while that is not known
 */
public record Batch(
    List<Payment> payments, List<Transaction> attempts, @Nullable TransactionId finalId) {
  public boolean isPaid() {
    return finalId != null;
  }
}
