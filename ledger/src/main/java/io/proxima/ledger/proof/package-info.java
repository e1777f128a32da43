/** The Merkle commitment to a branch's state, and proofs against it. */
package io.proxima.ledger.proof;
