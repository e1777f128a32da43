package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;

/** A fee for a sequencer. If it is not collected, it falls to the sender, and later to anyone. */
public record TagAlongLock(ChainId target, Address sender) implements Lock {
  /** How many tag-along outputs one transaction may have: they need no storage deposit. */
  public static final int MAX_PER_TRANSACTION = 4;

  static TagAlongLock read(Arguments arguments) {
    return new TagAlongLock(arguments.chainId(), arguments.address());
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.TAG_ALONG_LOCK.encode(target.toArray(), sender.toArray());
  }
}
