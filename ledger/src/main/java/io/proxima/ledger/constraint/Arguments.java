package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.Timestamp;

/** Reads a standard constraint's arguments in order. A number has exactly one width. */
final class Arguments {
  private final byte[][] arguments;
  private int read;

  Arguments(byte[][] arguments) {
    this.arguments = arguments;
  }

  static void checkRange(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
  }

  static void checkSlot(String what, long slot) {
    checkRange(what, slot, 0, Timestamp.MAX_SLOT);
  }

  byte[] bytes() {
    return arguments[read++];
  }

  Address address() {
    return Address.of(bytes());
  }

  ChainId chainId() {
    return ChainId.of(bytes());
  }

  int u8() {
    return number(1).u8();
  }

  int u16() {
    return number(2).u16();
  }

  long u32() {
    return number(4).u32();
  }

  Amount amount() {
    return number(8).amount();
  }

  /** One byte that selects among so many cases. */
  int choice(int cases) {
    int value = u8();
    checkRange("argument " + (read - 1), value, 0, cases - 1);
    return value;
  }

  private ByteReader number(int width) {
    byte[] bytes = bytes();
    if (bytes.length != width) {
      throw new MalformedException(
          "argument " + (read - 1) + " must have " + width + " bytes, not " + bytes.length);
    }
    return new ByteReader(bytes);
  }
}
