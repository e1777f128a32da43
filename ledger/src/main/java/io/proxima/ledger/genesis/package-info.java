/** What a ledger is founded on: its constants, its library and its initial outputs. */
package io.proxima.ledger.genesis;
