/** The ledger's hash, keys, signature rule and verifiable random function. */
package io.proxima.ledger.crypto;
