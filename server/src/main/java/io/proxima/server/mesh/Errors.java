package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.List;

/** The API's errors under the numbers that Mesh asks for. */
final class Errors {
  /** An error's number is its place here, from 1, so this list may only grow at its end. */
  private static final List<ErrorCode> NUMBERED =
      List.of(
          ErrorCode.INVALID_REQUEST,
          ErrorCode.INVALID_JSON,
          ErrorCode.INVALID_PARAMETER,
          ErrorCode.INVALID_ADDRESS,
          ErrorCode.WRONG_NETWORK,
          ErrorCode.LIMIT_EXCEEDED,
          ErrorCode.BODY_TOO_LARGE,
          ErrorCode.NOT_AVAILABLE,
          ErrorCode.NOT_FOUND,
          ErrorCode.BRANCH_NOT_FOUND,
          ErrorCode.BRANCH_NOT_INDEXED,
          ErrorCode.BRANCH_ORPHANED,
          ErrorCode.BRANCH_PRUNED,
          ErrorCode.CANNOT_BUILD,
          ErrorCode.INSUFFICIENT_FUNDS,
          ErrorCode.INVALID_TRANSACTION,
          ErrorCode.UNKNOWN_INPUT,
          ErrorCode.TOO_EARLY,
          ErrorCode.RATE_LIMITED,
          ErrorCode.OVERLOADED,
          ErrorCode.NOT_READY,
          ErrorCode.INTERNAL_ERROR);

  private Errors() {}

  static List<ObjectNode> all() {
    return NUMBERED.stream().map(Errors::kind).toList();
  }

  /** Clients accept only the errors that were announced, so any other takes the nearest of them. */
  static ObjectNode of(ApiException refusal) {
    ErrorCode code = refusal.code();
    if (!NUMBERED.contains(code)) {
      code = code.isRetryable() ? ErrorCode.NOT_READY : ErrorCode.INVALID_REQUEST;
    }
    ObjectNode error = kind(code);
    error.putObject("details").put("detail", refusal.getMessage());
    String rule = refusal.problem().rule();
    if (rule != null) {
      error.withObjectProperty("details").put("rule", rule);
    }
    return error;
  }

  private static ObjectNode kind(ErrorCode code) {
    return Models.object()
        .put("code", NUMBERED.indexOf(code) + 1)
        .put("message", code.code())
        .put("retriable", code.isRetryable());
  }
}
