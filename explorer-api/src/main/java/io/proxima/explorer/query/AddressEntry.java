package io.proxima.explorer.query;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.util.Optional;

/**
 * What a transaction did to an address. The state that the node started from appears as the
 * transactions that made its outputs, so the changes always add up to the total.
 *
 * @param change the base units that it added to the total; negative if it took
 * @param memo of what the address received or else, if it signed, of what it paid
 * @param branchId the branch that added it
 */
public record AddressEntry(
    TransactionId transactionId, long change, Optional<Bytes> memo, TransactionId branchId) {}
