/** Hashes and Ed25519 keys, with nothing but the JDK. */
package io.proxima.ledger.crypto;
