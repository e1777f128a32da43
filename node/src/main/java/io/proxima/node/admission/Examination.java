package io.proxima.node.admission;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.ValidTransaction;
import org.jspecify.annotations.Nullable;

/**
 * What a worker found out about an incoming transaction.
 *
 * @param valid null if it is invalid, or if some input is unknown
 * @param stale why it cannot extend the latest branch; only unsolicited payments are asked
 * @param stored whether the node has it on disk
 */
record Examination(
    Transaction transaction,
    @Nullable ValidTransaction valid,
    @Nullable InvalidTransactionException invalid,
    @Nullable InvalidTransactionException stale,
    boolean stored) {}
