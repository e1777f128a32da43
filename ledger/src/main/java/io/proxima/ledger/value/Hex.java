package io.proxima.ledger.value;

import java.util.HexFormat;

/** Hex as people paste it: in either case, with or without {@code 0x} and surrounding spaces. */
final class Hex {
  private Hex() {}

  static String format(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  static byte[] parse(String text) {
    String digits = digits(text, "the value");
    if (digits.length() % 2 != 0) {
      throw new MalformedException("hex needs an even number of digits, not " + digits.length());
    }
    return HexFormat.of().parseHex(digits);
  }

  static byte[] parse(String text, int length, String what) {
    String digits = digits(text, what);
    if (digits.length() != 2 * length) {
      throw new MalformedException(
          what + " has " + 2 * length + " hex digits, not " + digits.length());
    }
    return HexFormat.of().parseHex(digits);
  }

  private static String digits(String text, String what) {
    String digits = text.strip();
    if (digits.regionMatches(true, 0, "0x", 0, 2)) {
      digits = digits.substring(2);
    }
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        throw new MalformedException(
            what + " must be hex, but character " + (i + 1) + " is '" + digits.charAt(i) + "'");
      }
    }
    return digits;
  }
}
