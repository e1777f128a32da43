/** The rules of the ledger. Depends on Bouncy Castle alone, and has no I/O, threads or clock. */
package io.proxima.ledger;
