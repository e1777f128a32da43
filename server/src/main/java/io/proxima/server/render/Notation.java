package io.proxima.server.render;

import io.proxima.explorer.view.At;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.ForeignAddressException;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Theta;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Between the API's strings and one ledger's values. The specification has checked their form. */
public final class Notation {
  private final Ledger ledger;
  private final String prefix;

  public Notation(Ledger ledger) {
    this.ledger = ledger;
    this.prefix = ledger.constants().addressPrefix();
  }

  public String address(Address address) {
    return address.toBech32(prefix);
  }

  public Address parseAddress(String text) {
    try {
      return Address.parse(text, prefix);
    } catch (MalformedException e) {
      throw new ApiException(
          e instanceof ForeignAddressException
              ? ErrorCode.WRONG_NETWORK
              : ErrorCode.INVALID_ADDRESS,
          String.valueOf(e.getMessage()));
    }
  }

  public Address parseAddress(String field, String text) {
    return ApiException.reading(field, ErrorCode.INVALID_ADDRESS, () -> parseAddress(text));
  }

  public @Nullable Address optionalAddress(String field, @Nullable String text) {
    return text == null ? null : parseAddress(field, text);
  }

  public String time(Timestamp timestamp) {
    return ledger.instantOf(timestamp).toString();
  }

  public Timestamp parseTime(String field, String text) {
    Instant time = Instant.parse(text);
    Instant end = ledger.instantOf(Timestamp.of(Timestamp.MAX_SLOT - 1, 0));
    if (time.isBefore(ledger.start()) || time.isAfter(end)) {
      throw ApiException.invalidParameter(
          field, "must be between the ledger's start, " + ledger.start() + ", and " + end);
    }
    return ledger.timestampAt(time);
  }

  public Bytes compile(String source) {
    try {
      return ledger.library().compile(source);
    } catch (IllegalArgumentException e) {
      throw new ApiException(ErrorCode.INVALID_SCRIPT, String.valueOf(e.getMessage()));
    }
  }

  public Bytes compile(String field, String source) {
    return ApiException.reading(field, ErrorCode.INVALID_SCRIPT, () -> compile(source));
  }

  public static Amount amount(String text) {
    return Amount.of(Long.parseLong(text));
  }

  /** Empty for none. */
  public static Bytes memo(@Nullable String text) {
    Bytes memo = text == null ? Bytes.EMPTY : Bytes.fromUtf8(text);
    if (memo.length() > Memo.MAX_LENGTH) {
      throw ApiException.invalidParameter(
          "memo",
          "has %d bytes in UTF-8, and may have %d".formatted(memo.length(), Memo.MAX_LENGTH));
    }
    return memo;
  }

  public static At at(@Nullable String text) {
    if (text == null || text.equals("latest")) {
      return At.LATEST;
    }
    if (text.equals("final")) {
      return At.FINAL;
    }
    return text.length() == 2 * TransactionId.LENGTH
        ? At.branch(TransactionId.fromHex(text))
        : At.slot(Long.parseLong(text));
  }

  public static PageRequest page(@Nullable String at, int limit, @Nullable String cursor) {
    return new PageRequest(at(at), limit, cursor);
  }

  public static Theta theta(@Nullable Double share) {
    return share == null ? Theta.DEFAULT : Theta.of(share);
  }

  public static @Nullable ChainId optionalChain(@Nullable String hex) {
    return hex == null ? null : ChainId.fromHex(hex);
  }

  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** An ID or amount as text; null if there is none, which leaves the field out. */
  public static @Nullable String text(Optional<?> value) {
    return value.map(Object::toString).orElse(null);
  }

  public static List<String> texts(List<?> values) {
    return values.stream().map(Object::toString).toList();
  }

  public static String hex(byte[] bytes) {
    return Bytes.wrap(bytes).toHex();
  }
}
