package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;

/** Spendable by a transaction whose sender is the address. */
public record AddressLock(Address address) implements Lock {
  static AddressLock read(Arguments arguments) {
    return new AddressLock(arguments.address());
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.ADDRESS_LOCK.encode(address.toArray());
  }
}
