package io.proxima.explorer.journal;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;

/** A member of a set. A key always comes with the same amount, and has at most 255 bytes. */
public record Item(Bytes key, Amount amount) {}
