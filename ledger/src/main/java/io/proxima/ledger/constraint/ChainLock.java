package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;

/** Spendable by whoever controls the chain, in a transaction that consumes the chain first. */
public record ChainLock(ChainId chainId) implements Lock {
  static ChainLock read(Arguments arguments) {
    return new ChainLock(arguments.chainId());
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.CHAIN_LOCK.encode(chainId.toArray());
  }
}
