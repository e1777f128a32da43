package io.proxima.sdk.error;

import io.proxima.ledger.value.TransactionId;

/** A transaction can never become final, so it is safe to pay again. */
public final class TransactionFailedException extends ProximaException {
  private static final long serialVersionUID = 1L;

  private final String status;

  public TransactionFailedException(TransactionId id, String status) {
    super("transaction %s is %s and will never be final".formatted(id, status), null);
    this.status = status;
  }

  /** {@code conflicted} or {@code expired}. */
  public String status() {
    return status;
  }
}
