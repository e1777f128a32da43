package io.proxima.ledger.builder;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;

/** The sequencer that is asked to include a transaction, and its fee. */
public record TagAlong(ChainId target, Amount fee) {}
