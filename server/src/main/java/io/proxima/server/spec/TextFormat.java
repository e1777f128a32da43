package io.proxima.server.spec;

import io.proxima.server.problem.ApiException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HexFormat;
import java.util.Locale;

/** The string formats of requests. Each turns what people paste into one plain form. */
public enum TextFormat {
  TEXT,
  /** Left to the operation, which knows the ledger's prefix. */
  ADDRESS,
  AMOUNT,
  HEX,
  HEX32,
  HEX33,
  HEX64,
  DATE_TIME,
  BRANCH;

  private static final int ANY_LENGTH = -1;
  private static final long LAST_SLOT = 0xffff_ffffL;

  static TextFormat named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The plain form. Throws {@link ApiException} if the text is not of this format. */
  public String normalize(String text) {
    return switch (this) {
      case TEXT -> unicode(text);
      case ADDRESS -> text;
      case AMOUNT -> amount(text.strip());
      case HEX -> hex(text, ANY_LENGTH);
      case HEX32 -> hex(text, 32);
      case HEX33 -> hex(text, 33);
      case HEX64 -> hex(text, 64);
      case DATE_TIME -> time(text.strip());
      case BRANCH -> branch(text.strip().toLowerCase(Locale.ROOT));
    };
  }

  private static String unicode(String text) {
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw Schema.mismatch("is not valid Unicode");
    }
    return text;
  }

  private static String amount(String text) {
    if (!isDecimal(text)) {
      throw Schema.mismatch(
          "must be a whole number of base units (1 PROX is 1000000), not "
              + ApiException.quote(text));
    }
    try {
      return Long.toString(Long.parseLong(text));
    } catch (NumberFormatException e) {
      throw Schema.mismatch("is more than a ledger can hold");
    }
  }

  private static String hex(String pasted, int bytes) {
    String text = pasted.strip();
    String digits = text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text;
    for (int i = 0; i < digits.length(); i++) {
      if (!HexFormat.isHexDigit(digits.charAt(i))) {
        throw Schema.mismatch(
            "must be hex, and cannot contain '" + Character.toString(digits.codePointAt(i)) + "'");
      }
    }
    if (bytes != ANY_LENGTH && digits.length() != 2 * bytes) {
      throw Schema.mismatch("must have " + 2 * bytes + " hex digits, not " + digits.length());
    }
    if (digits.length() % 2 != 0) {
      throw Schema.mismatch("has an odd number of hex digits");
    }
    return digits;
  }

  private static String time(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant().toString();
    } catch (DateTimeParseException e) {
      throw Schema.mismatch("must be an RFC 3339 time such as 2026-12-20T12:00:00Z");
    }
  }

  private static String branch(String text) {
    if (text.equals("latest") || text.equals("final")) {
      return text;
    }
    if (text.length() > 32) {
      return hex(text, 32);
    }
    if (!isDecimal(text) || text.length() > 10 || Long.parseLong(text) > LAST_SLOT) {
      throw Schema.mismatch(
          "must be latest, final, a branch ID or a slot, not " + ApiException.quote(text));
    }
    return text;
  }

  private static boolean isDecimal(String text) {
    return !text.isEmpty() && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
  }
}
