package io.proxima.server.problem;

import io.proxima.rpc.model.ProblemJson;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** A refusal whose message is meant for the client. It has no stack trace. */
public final class ApiException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 80;

  private final ErrorCode code;
  private final String detail;
  private final @Nullable String field;
  private final @Nullable String rule;

  public ApiException(ErrorCode code, String detail) {
    this(code, detail, null, null);
  }

  private ApiException(
      ErrorCode code, String detail, @Nullable String field, @Nullable String rule) {
    super(field == null ? detail : field + ": " + detail, null, false, false);
    this.code = code;
    this.detail = detail;
    this.field = field;
    this.rule = rule;
  }

  public static ApiException invalidParameter(String field, String detail) {
    return new ApiException(ErrorCode.INVALID_PARAMETER, detail, field, null);
  }

  public static ApiException brokenRule(String rule, String detail) {
    return new ApiException(ErrorCode.INVALID_TRANSACTION, detail, null, rule);
  }

  public static ApiException notFound(String detail) {
    return new ApiException(ErrorCode.NOT_FOUND, detail);
  }

  /** Makes a value from a request field, and blames the field if the value's type refuses it. */
  public static <T> T reading(String field, ErrorCode code, Supplier<T> value) {
    try {
      return value.get();
    } catch (ApiException e) {
      throw e.within(field);
    } catch (IllegalArgumentException e) {
      throw new ApiException(code, String.valueOf(e.getMessage()), field, null);
    }
  }

  /** Reads each item of a list, and blames the item that is refused. */
  public static <T, R> List<R> readingEach(
      String field, @Nullable List<T> items, Function<T, R> reader) {
    List<R> values = new ArrayList<>();
    for (T item : items == null ? List.<T>of() : items) {
      try {
        values.add(reader.apply(item));
      } catch (ApiException e) {
        throw e.within(field + "[" + values.size() + "]");
      }
    }
    return values;
  }

  /** A client's text, cut short enough to repeat in a message. */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "'";
  }

  /**
   * The same refusal, of a field within {@code parent}: a name, or an index such as {@code [2]}.
   */
  public ApiException within(String parent) {
    String path = field == null ? parent : parent + (field.startsWith("[") ? "" : ".") + field;
    return new ApiException(code, detail, path, rule);
  }

  public ErrorCode code() {
    return code;
  }

  public ProblemJson problem() {
    return ProblemJson.builder()
        .title(HttpStatus.getMessage(code.status()))
        .status(code.status())
        .code(code.code())
        .detail(field == null ? detail : field + ": " + detail)
        .retryable(code.isRetryable())
        .field(field)
        .rule(rule)
        .build();
  }
}
