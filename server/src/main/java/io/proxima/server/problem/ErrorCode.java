package io.proxima.server.problem;

import java.util.Locale;

/** Every kind of error, with its HTTP status and whether the same request may succeed later. */
public enum ErrorCode {
  INVALID_JSON(400),
  INVALID_REQUEST(400),
  INVALID_PARAMETER(400),
  INVALID_ADDRESS(400),
  WRONG_NETWORK(400),
  INVALID_CURSOR(400),
  LIMIT_EXCEEDED(400),
  UNAUTHORIZED(401),
  FORBIDDEN(403),
  UNKNOWN_OPERATION(404),
  NOT_FOUND(404),
  NOT_AVAILABLE(404),
  BRANCH_NOT_FOUND(404),
  METHOD_NOT_ALLOWED(405),
  BRANCH_NOT_INDEXED(409, true),
  BRANCH_ORPHANED(409),
  BRANCH_PRUNED(410),
  BODY_TOO_LARGE(413),
  INVALID_TRANSACTION(422),
  UNKNOWN_INPUT(422, true),
  TOO_EARLY(422, true),
  INSUFFICIENT_FUNDS(422),
  DUST(422),
  TOO_MANY_INPUTS(422),
  CANNOT_BUILD(422),
  INVALID_SCRIPT(422),
  SCRIPT_FAILED(422),
  RATE_LIMITED(429, true),
  INTERNAL_ERROR(500),
  OVERLOADED(503, true),
  NOT_READY(503, true),
  TIMED_OUT(504);

  private final int status;
  private final boolean retryable;

  ErrorCode(int status) {
    this(status, false);
  }

  ErrorCode(int status, boolean retryable) {
    this.status = status;
    this.retryable = retryable;
  }

  public int status() {
    return status;
  }

  public boolean isRetryable() {
    return retryable;
  }

  /** The name that clients see. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
