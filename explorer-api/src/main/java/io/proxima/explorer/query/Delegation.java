package io.proxima.explorer.query;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;

/**
 * A delegation at a branch.
 *
 * @param status as of the branch's slot
 * @param earnings the advances that it has been paid since the index starts, and has kept
 */
public record Delegation(
    ChainId chainId,
    IdentifiedOutput tip,
    DelegationLock lock,
    DelegationStatus status,
    Amount earnings) {}
