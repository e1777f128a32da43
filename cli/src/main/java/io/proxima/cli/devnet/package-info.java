/** A private ledger with sequencers and a faucet in one process: {@code proxima devnet}. */
package io.proxima.cli.devnet;
