package io.proxima.explorer.query;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.TransactionId;

/** An output that a branch added to its predecessor's state, or removed from it. */
public record StateChange(boolean created, TransactionId transactionId, IdentifiedOutput output) {}
