package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads every term that is a single token and not a function's name. */
final class Literals {
  static final String MESSAGE = "!!!";

  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final List<String> RESERVED = List.of("nil", "func", "func_vararg");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern NUMBER = Pattern.compile("(u16|u32|u64|z8|z16|z32|z64)/([0-9]+)");
  private static final Pattern PARAMETER = Pattern.compile("\\$([0-9]|1[0-4])");

  private Literals() {}

  static boolean isName(String text) {
    return NAME.matcher(text).matches() && !RESERVED.contains(text);
  }

  static Term read(Token token) {
    String text = token.text();
    if (token.is("nil")) {
      return new Term.Data(token, Bytes.EMPTY);
    } else if (token.is("$$")) {
      return new Term.Application(token, text, List.of());
    } else if (text.startsWith("$")) {
      return parameter(token);
    } else if (text.startsWith("#")) {
      return new Term.Prefix(token, text.substring(1));
    } else if (text.startsWith(MESSAGE)) {
      Bytes message = Bytes.fromUtf8(text.substring(MESSAGE.length()).replace('_', ' '));
      return new Term.Application(token, "fail", List.of(new Term.Data(token, message)));
    } else if (text.startsWith("0x") || text.startsWith("0X")) {
      return new Term.Data(token, hex(token));
    } else if (text.startsWith("x/")) {
      return new Term.Raw(token, hex(token));
    }
    return new Term.Data(token, Bytes.wrap(number(token)));
  }

  private static Term parameter(Token token) {
    if (!PARAMETER.matcher(token.text()).matches()) {
      throw token.unexpected("a parameter from $0 to $14");
    }
    return new Term.Parameter(token, Integer.parseInt(token.text().substring(1)));
  }

  private static Bytes hex(Token token) {
    try {
      return Bytes.wrap(HexFormat.of().parseHex(token.text().substring(2)));
    } catch (IllegalArgumentException e) {
      throw token.unexpected("an even number of hexadecimal digits");
    }
  }

  private static byte[] number(Token token) {
    if (DIGITS.matcher(token.text()).matches()) {
      return fixedWidth(token, token.text(), 8, "; a wider number is written like u64/1000");
    }
    Matcher number = NUMBER.matcher(token.text());
    if (!number.matches()) {
      throw token.unexpected(
          token.text().contains("/")
              ? "u16, u32, u64, z8, z16, z32 or z64, then a slash and decimal digits"
              : "an expression");
    }
    int bits = Integer.parseInt(number.group(1).substring(1));
    byte[] value = fixedWidth(token, number.group(2), bits, "");
    return token.text().startsWith("z") ? Values.z64(Values.number(value)) : value;
  }

  private static byte[] fixedWidth(Token token, String digits, int bits, String advice) {
    try {
      return Values.bigEndian(Long.parseUnsignedLong(digits), bits / 8);
    } catch (IllegalArgumentException e) {
      throw token.error(token.quoted() + " does not fit in " + bits + " bits" + advice);
    }
  }
}
