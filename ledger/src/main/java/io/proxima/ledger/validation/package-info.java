/** Decides whether a transaction is valid, given the outputs that it consumes. */
package io.proxima.ledger.validation;
