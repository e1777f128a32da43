package io.proxima.ledger.value;

import java.util.Arrays;

/**
 * Internal. Reads big-endian binary formats. Data that ends early is a {@link MalformedException}.
 */
public final class ByteReader {
  private final byte[] data;
  private int position;

  public ByteReader(byte[] data) {
    this.data = data;
  }

  public int u8() {
    return (int) unsigned(1);
  }

  public int u16() {
    return (int) unsigned(2);
  }

  public long u32() {
    return unsigned(4);
  }

  /** Reads all 64 bits: from 2^63 on the result is negative. */
  public long u64() {
    return unsigned(8);
  }

  /** Reads 64 bits that must be below 2^63. */
  public Amount amount() {
    long units = u64();
    if (units < 0) {
      throw new MalformedException("the amount " + Long.toUnsignedString(units) + " is too large");
    }
    return Amount.of(units);
  }

  public byte[] bytes(int count) {
    skip(count);
    return Arrays.copyOfRange(data, position - count, position);
  }

  public void skip(int count) {
    if (count < 0 || count > remaining()) {
      throw new MalformedException(
          "the data ends early: %d bytes are needed at offset %d, and %d are left"
              .formatted(count, position, remaining()));
    }
    position += count;
  }

  public int position() {
    return position;
  }

  public int remaining() {
    return data.length - position;
  }

  public void expectEnd() {
    if (remaining() != 0) {
      throw new MalformedException(remaining() + " unexpected bytes follow at offset " + position);
    }
  }

  private long unsigned(int width) {
    skip(width);
    long value = 0;
    for (int i = position - width; i < position; i++) {
      value = value << 8 | Byte.toUnsignedInt(data[i]);
    }
    return value;
  }
}
