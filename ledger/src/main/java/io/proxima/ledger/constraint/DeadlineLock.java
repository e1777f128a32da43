package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;

/** The recipient's before the deadline slot, and the sender's from then on. */
public record DeadlineLock(Address recipient, Address sender, long deadline) implements Lock {
  public DeadlineLock {
    Arguments.checkSlot("the deadline", deadline);
  }

  static DeadlineLock read(Arguments arguments) {
    return new DeadlineLock(arguments.address(), arguments.address(), arguments.u32());
  }

  public Address ownerAt(long slot) {
    return slot < deadline ? recipient : sender;
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.DEADLINE_LOCK.encode(
        recipient.toArray(), sender.toArray(), Values.u32(deadline));
  }
}
