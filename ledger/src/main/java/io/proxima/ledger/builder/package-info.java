/** Builds transactions, for wallets and for sequencers. */
package io.proxima.ledger.builder;
