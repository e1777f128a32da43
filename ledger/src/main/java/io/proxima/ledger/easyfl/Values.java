package io.proxima.ledger.easyfl;

/**
 * Makes and reads the byte strings that scripts compute with. Values are shared without copying, so
 * nobody may modify one.
 */
public final class Values {
  /** The length of the longest value, and of the longest bytecode. */
  public static final int MAX_LENGTH = 65_535;

  private static final byte[] EMPTY = {};
  private static final byte[] TRUE = {(byte) 0xff};

  private Values() {}

  public static byte[] empty() {
    return EMPTY;
  }

  public static byte[] of(boolean truth) {
    return truth ? TRUE : EMPTY;
  }

  public static byte[] u8(int number) {
    return bigEndian(number, 1);
  }

  public static byte[] u16(int number) {
    return bigEndian(number, 2);
  }

  public static byte[] u32(long number) {
    return bigEndian(number, 4);
  }

  /** All 64 bits, whatever the sign. */
  public static byte[] u64(long number) {
    return bigEndian(number, 8);
  }

  /** Without leading zero bytes, so that zero is empty. */
  static byte[] z64(long number) {
    return bigEndian(number, Long.BYTES - Long.numberOfLeadingZeros(number) / 8);
  }

  /** Reads an unsigned number of up to 8 bytes; from 2^63 on the result is negative. */
  public static long number(byte[] value) {
    if (value.length > Long.BYTES) {
      throw new IllegalArgumentException("a number has at most 8 bytes, not " + value.length);
    }
    long number = 0;
    for (byte next : value) {
      number = number << 8 | Byte.toUnsignedInt(next);
    }
    return number;
  }

  static byte[] bigEndian(long number, int width) {
    if (width < Long.BYTES && number >>> (8 * width) != 0) {
      throw new IllegalArgumentException(
          Long.toUnsignedString(number) + " does not fit in " + 8 * width + " bits");
    }
    byte[] value = new byte[width];
    for (int i = 0; i < width; i++) {
      value[i] = (byte) (number >>> (8 * (width - 1 - i)));
    }
    return value;
  }

  static int checkLength(int length) {
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a value has at most " + MAX_LENGTH + " bytes, not " + length);
    }
    return length;
  }
}
