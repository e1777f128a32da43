/** The binary format of transactions and outputs, and typed views of it. */
package io.proxima.ledger.transaction;
