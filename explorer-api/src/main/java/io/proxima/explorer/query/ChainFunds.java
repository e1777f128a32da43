package io.proxima.explorer.query;

import io.proxima.ledger.value.Amount;

/**
 * The unspent outputs that name a chain, besides its own tip.
 *
 * @param locked under a chain lock
 * @param tagAlong in fees that it has not collected
 * @param delegated in delegations to it, frozen or not
 */
public record ChainFunds(Amount locked, Amount tagAlong, Amount delegated) {}
