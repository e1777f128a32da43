package io.proxima.server.problem;

import io.proxima.rpc.model.ProblemJson;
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
