/** Immutable values that every layer speaks in: IDs, amounts, ledger time and bytes. */
package io.proxima.ledger.value;
