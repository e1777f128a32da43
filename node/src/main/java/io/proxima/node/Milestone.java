package io.proxima.node;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import java.util.List;

/**
 * An attached sequencer transaction, summed up for a picture of the tangle.
 *
 * @param baseline for a branch, its stem predecessor
 * @param predecessor the transaction whose chain output it consumes
 * @param collected how many inputs it has besides its chain and a stem
 */
public record Milestone(
    TransactionId id,
    ChainId sequencerId,
    TransactionId baseline,
    TransactionId predecessor,
    List<TransactionId> endorsements,
    int collected,
    Amount coverageDelta,
    Amount coverage) {}
