package io.proxima.sdk.error;

import io.proxima.ledger.value.TransactionId;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A transaction may still become final. Paying again now could pay twice. */
public final class OutcomeUnknownException extends ProximaException {
  private static final long serialVersionUID = 1L;

  private final transient List<TransactionId> transactionIds;

  public OutcomeUnknownException(List<TransactionId> transactionIds, @Nullable Throwable cause) {
    super(
        "transaction %s may still become final, so do not repeat it yet%s"
            .formatted(
                transactionIds.stream()
                    .map(TransactionId::toHex)
                    .collect(Collectors.joining(" or ")),
                cause == null ? "" : " (" + cause.getMessage() + ")"),
        cause);
    this.transactionIds = List.copyOf(transactionIds);
  }

  /** The transaction and its re-issues. At most one of them can be final. */
  public List<TransactionId> transactionIds() {
    return transactionIds;
  }
}
