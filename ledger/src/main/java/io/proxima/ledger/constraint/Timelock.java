package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Bytes;

/** Keeps an output unspendable before a slot, whatever its lock. */
public record Timelock(long slot) implements Constraint {
  public Timelock {
    Arguments.checkSlot("the slot of a timelock", slot);
  }

  static Timelock read(Arguments arguments) {
    return new Timelock(arguments.u32());
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.TIMELOCK.encode(Values.u32(slot));
  }
}
