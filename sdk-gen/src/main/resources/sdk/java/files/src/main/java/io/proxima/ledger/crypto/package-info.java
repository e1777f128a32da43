/** Hashes and Ed25519 keys, with nothing but the JDK. */
package files.src.main.java.io.proxima.ledger.crypto;
