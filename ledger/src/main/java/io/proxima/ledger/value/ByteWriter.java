package io.proxima.ledger.value;

import java.util.Arrays;

/** Internal. Writes big-endian binary formats. A number that does not fit its field is refused. */
public final class ByteWriter {
  private byte[] buffer;
  private int size;

  public ByteWriter() {
    this(128);
  }

  public ByteWriter(int expectedSize) {
    buffer = new byte[expectedSize];
  }

  public ByteWriter u8(int value) {
    return unsigned(value, 1);
  }

  public ByteWriter u16(int value) {
    return unsigned(value, 2);
  }

  public ByteWriter u32(long value) {
    return unsigned(value, 4);
  }

  /** Writes all 64 bits, whatever the sign. */
  public ByteWriter u64(long value) {
    return unsigned(value, 8);
  }

  public ByteWriter bytes(byte[] bytes) {
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
    return this;
  }

  public int size() {
    return size;
  }

  public byte[] toArray() {
    return Arrays.copyOf(buffer, size);
  }

  private ByteWriter unsigned(long value, int width) {
    if (width < Long.BYTES && value >>> (8 * width) != 0) {
      throw new IllegalArgumentException(value + " does not fit in " + 8 * width + " bits");
    }
    reserve(width);
    for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
      buffer[size++] = (byte) (value >>> shift);
    }
    return this;
  }

  private void reserve(int more) {
    if (more > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, Math.max(Math.addExact(size, more), 2 * buffer.length));
    }
  }
}
