package io.proxima.node.snapshot;

import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;

/**
 * What a snapshot holds.
 *
 * @param trustedId the branch that vouches for it, by the state root in its stem
 * @param branchId that branch's predecessor, whose state it is
 */
public record SnapshotSummary(
    TransactionId trustedId, TransactionId branchId, Hash stateRoot, long outputCount) {}
