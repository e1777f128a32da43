package io.proxima.cli.wallet.payout;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Hash;

/** Whose payments a journal holds, and on which ledger. */
public record Payer(Hash ledgerId, String addressPrefix, Address address) {}
