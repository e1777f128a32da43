package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;

/**
 * A deadline lock whose recipient must also give, as unlock data, the 32-byte secret with this
 * SHA-256 hash.
 */
public record HashTimelock(Address recipient, Address sender, long deadline, Hash hash)
    implements Lock {

  public HashTimelock {
    Arguments.checkSlot("the deadline", deadline);
  }

  static HashTimelock read(Arguments arguments) {
    return new HashTimelock(
        arguments.address(), arguments.address(), arguments.u32(), Hash.of(arguments.bytes()));
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.HASH_TIMELOCK.encode(
        recipient.toArray(), sender.toArray(), Values.u32(deadline), hash.toArray());
  }
}
