package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Bytes;

/** A note to the recipient, such as an invoice number. It enforces nothing. */
public record Memo(Bytes data) implements Constraint {
  public static final int MAX_LENGTH = 256;

  public Memo {
    Arguments.checkRange("the length of a memo in bytes", data.length(), 1, MAX_LENGTH);
  }

  static Memo read(Arguments arguments) {
    return new Memo(Bytes.wrap(arguments.bytes()));
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.MEMO.encode(data.toArray());
  }
}
