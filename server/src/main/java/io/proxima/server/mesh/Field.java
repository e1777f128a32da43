package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import io.proxima.server.spec.Numeral;
import io.proxima.server.spec.TextFormat;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A value in a request. Whatever is wrong with it is blamed on its path. */
record Field(String path, JsonNode value) {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[0-9]{1,18}");

  /** Anything within an absent object is absent too. */
  Field get(String name) {
    if (isPresent() && !value.isObject()) {
      throw invalid("must be an object");
    }
    return new Field(path.isEmpty() ? name : path + "." + name, value.path(name));
  }

  boolean isPresent() {
    return !value.isMissingNode() && !value.isNull();
  }

  <T> Optional<T> optional(Function<Field, T> reader) {
    return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
  }

  /** For the objects that Mesh leaves to us: a mistyped memo must not be dropped in silence. */
  Field withOnly(String... names) {
    if (isPresent() && !value.isObject()) {
      throw invalid("must be an object");
    }
    for (Map.Entry<String, JsonNode> entry : value.properties()) {
      if (!List.of(names).contains(entry.getKey())) {
        String known = names.length == 0 ? "no fields" : String.join(", ", names);
        throw invalid("takes " + known + ", and not " + ApiException.quote(entry.getKey()));
      }
    }
    return this;
  }

  List<Field> items() {
    require(value.isArray(), "an array");
    return IntStream.range(0, value.size())
        .mapToObj(i -> new Field(path + "[" + i + "]", value.get(i)))
        .toList();
  }

  String text() {
    require(value.isTextual(), "a string");
    return value.textValue();
  }

  /** Its text, in the plain form of a format, as the reader takes it. */
  <T> T as(TextFormat format, Function<String, T> reader) {
    String text = text();
    return ApiException.reading(
        path, ErrorCode.INVALID_PARAMETER, () -> reader.apply(format.normalize(text)));
  }

  byte[] bytes() {
    return as(TextFormat.HEX, HexFormat.of()::parseHex);
  }

  String time() {
    return as(TextFormat.DATE_TIME, text -> text);
  }

  TransactionId transactionId() {
    return as(TextFormat.HEX32, TransactionId::fromHex);
  }

  Amount units() {
    return as(TextFormat.AMOUNT, Notation::amount);
  }

  void mustBe(String expected) {
    if (!text().equals(expected)) {
      throw invalid("must be " + expected + ", not " + ApiException.quote(text()));
    }
  }

  long number() {
    Numeral numeral = Numeral.of(value);
    String digits = numeral == null ? "" : numeral.text();
    require(WHOLE_NUMBER.matcher(digits).matches(), "a whole number, and not negative");
    return Long.parseLong(digits);
  }

  boolean flag() {
    require(value.isBoolean(), "true or false");
    return value.booleanValue();
  }

  ApiException invalid(String detail) {
    return ApiException.invalidParameter(path.isEmpty() ? "the request" : path, detail);
  }

  private void require(boolean fits, String kind) {
    if (!fits) {
      throw invalid(isPresent() ? "must be " + kind : "is required");
    }
  }
}
