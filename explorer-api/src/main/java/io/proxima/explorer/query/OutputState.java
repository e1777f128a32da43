package io.proxima.explorer.query;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.TransactionId;
import java.util.Optional;

/** An output, and the transaction that had spent it by a branch. */
public record OutputState(IdentifiedOutput output, Optional<TransactionId> spentBy) {}
