package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Bytes;

/** Data that a chain has from its first output to its last, which makes it a unique asset. */
public record ImmutableData(Bytes data) implements Constraint {
  private static final int MAX_LENGTH = 65_000;

  public ImmutableData {
    Arguments.checkRange("the length of immutable data in bytes", data.length(), 1, MAX_LENGTH);
  }

  static ImmutableData read(Arguments arguments) {
    return new ImmutableData(Bytes.wrap(arguments.bytes()));
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.IMMUTABLE_DATA.encode(data.toArray());
  }
}
