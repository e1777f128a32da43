package io.proxima.ledger.value;

import java.util.Arrays;
import java.util.Locale;

/** The text form of addresses: BIP-350 without a version symbol. */
final class Bech32m {
  private static final String ALPHABET = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
  private static final int[] GENERATOR = {
    0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3
  };
  private static final int VALID_RESIDUE = 0x2bc830a3;
  private static final int CHECKSUM_SYMBOLS = 6;

  private Bech32m() {}

  static String encode(String prefix, byte[] data) {
    byte[] symbols = regroup(data, 8, 5, symbolCount(data.length));
    int residue = residue(prefix, symbols) ^ VALID_RESIDUE;
    for (int i = 0; i < CHECKSUM_SYMBOLS; i++) {
      symbols[symbols.length - 1 - i] = (byte) (residue >> (5 * i) & 31);
    }
    StringBuilder text = new StringBuilder(prefix).append('1');
    for (byte symbol : symbols) {
      text.append(ALPHABET.charAt(symbol));
    }
    return text.toString();
  }

  static byte[] decode(String typed, String expectedPrefix, int length) {
    String text = withoutSpaces(typed).toLowerCase(Locale.ROOT);
    int separator = text.lastIndexOf('1');
    String start = expectedPrefix + "1";
    if (separator < 1 || (!text.startsWith(start) && !isIntact(text, separator))) {
      throw new MalformedException("an address on this ledger starts with '" + start + "'");
    }
    if (!text.startsWith(start)) {
      throw new ForeignAddressException(text.substring(0, separator), expectedPrefix);
    }
    byte[] symbols = symbols(text.substring(start.length()));
    if (symbols.length != symbolCount(length)) {
      throw new MalformedException(
          "an address has %d characters, not %d: part of it is missing or repeated"
              .formatted(start.length() + symbolCount(length), text.length()));
    }
    byte[] data = regroup(Arrays.copyOf(symbols, symbols.length - CHECKSUM_SYMBOLS), 5, 8, length);
    // Encoding it again checks both the checksum and that the padding bits are zero.
    if (!encode(expectedPrefix, data).equals(text)) {
      throw new MalformedException("the address has a typo: its checksum does not match");
    }
    return data;
  }

  private static String withoutSpaces(String typed) {
    StringBuilder text = new StringBuilder(typed.length());
    for (int i = 0; i < typed.length(); i++) {
      char next = typed.charAt(i);
      if (!Character.isWhitespace(next) && !Character.isSpaceChar(next)) {
        text.append(next);
      }
    }
    return text.toString();
  }

  private static boolean isIntact(String text, int separator) {
    String data = text.substring(separator + 1);
    return data.chars().allMatch(character -> ALPHABET.indexOf(character) >= 0)
        && residue(text.substring(0, separator), symbols(data)) == VALID_RESIDUE;
  }

  private static int symbolCount(int bytes) {
    return (bytes * 8 + 4) / 5 + CHECKSUM_SYMBOLS;
  }

  private static byte[] symbols(String text) {
    byte[] symbols = new byte[text.length()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = (byte) ALPHABET.indexOf(text.charAt(i));
      if (symbols[i] < 0) {
        throw new MalformedException(
            "the address has a typo: it cannot contain '" + text.charAt(i) + "'");
      }
    }
    return symbols;
  }

  /** Cuts the same bits into groups of another width, padded with zeros or cut off at the end. */
  private static byte[] regroup(byte[] groups, int fromBits, int toBits, int count) {
    byte[] result = new byte[count];
    int pending = 0;
    int pendingBits = 0;
    int filled = 0;
    for (byte group : groups) {
      pending = pending << fromBits | Byte.toUnsignedInt(group);
      pendingBits += fromBits;
      while (pendingBits >= toBits) {
        pendingBits -= toBits;
        result[filled++] = (byte) (pending >> pendingBits);
        pending &= (1 << pendingBits) - 1;
      }
    }
    if (filled < count) {
      result[filled] = (byte) (pending << (toBits - pendingBits));
    }
    return result;
  }

  private static int residue(String prefix, byte[] symbols) {
    int residue = 1;
    for (int i = 0; i < prefix.length(); i++) {
      residue = step(residue, prefix.charAt(i) >> 5);
    }
    residue = step(residue, 0);
    for (int i = 0; i < prefix.length(); i++) {
      residue = step(residue, prefix.charAt(i) & 31);
    }
    for (byte symbol : symbols) {
      residue = step(residue, symbol);
    }
    return residue;
  }

  private static int step(int residue, int symbol) {
    int next = (residue & 0x1ffffff) << 5 ^ symbol;
    for (int i = 0; i < GENERATOR.length; i++) {
      next ^= GENERATOR[i] & -(residue >> (25 + i) & 1);
    }
    return next;
  }
}
