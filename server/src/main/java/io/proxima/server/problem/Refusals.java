package io.proxima.server.problem;

import io.proxima.explorer.view.QueryException;
import io.proxima.ledger.builder.BuildException;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.node.Submission;
import io.proxima.node.state.PrunedException;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says what a failure means to a client. What is unforeseen goes to the log, and no further. */
public final class Refusals {
  private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);

  private Refusals() {}

  public static ApiException of(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return of(failure.getCause());
    }
    if (failure instanceof ApiException refusal) {
      return refusal;
    }
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof InvalidTransactionException invalid) {
      return ApiException.brokenRule(invalid.rule().code(), detail);
    }
    ErrorCode code = codeOf(failure);
    if (code == ErrorCode.INTERNAL_ERROR) {
      LOG.error("An API call failed", failure);
      return new ApiException(code, "the node failed; its log says why");
    }
    return new ApiException(code, code == ErrorCode.NOT_READY ? "the node is stopping" : detail);
  }

  public static void requireAccepted(Submission verdict) {
    Optional<ApiException> refusal = of(verdict);
    if (refusal.isPresent()) {
      throw refusal.get();
    }
  }

  /** Empty if the node accepted the transaction. */
  public static Optional<ApiException> of(Submission verdict) {
    if (verdict instanceof Submission.Invalid invalid) {
      return Optional.of(ApiException.brokenRule(invalid.rule().code(), invalid.detail()));
    }
    if (!(verdict instanceof Submission.Refused refused)) {
      return Optional.empty();
    }
    ErrorCode code =
        switch (refused.reason()) {
          case OVERLOADED -> ErrorCode.OVERLOADED;
          case RATE_LIMITED -> ErrorCode.RATE_LIMITED;
          case UNKNOWN_INPUT -> ErrorCode.UNKNOWN_INPUT;
          case TOO_FAR_IN_FUTURE -> ErrorCode.TOO_EARLY;
        };
    return Optional.of(new ApiException(code, refused.detail()));
  }

  private static ErrorCode codeOf(Throwable failure) {
    if (failure instanceof QueryException query) {
      return switch (query.reason()) {
        case UNKNOWN_BRANCH -> ErrorCode.BRANCH_NOT_FOUND;
        case ORPHANED_BRANCH -> ErrorCode.BRANCH_ORPHANED;
        case PRUNED_BRANCH, BEFORE_INDEX -> ErrorCode.BRANCH_PRUNED;
        case NOT_INDEXED_YET -> ErrorCode.BRANCH_NOT_INDEXED;
        case INVALID_CURSOR -> ErrorCode.INVALID_CURSOR;
      };
    }
    if (failure instanceof BuildException build) {
      return switch (build.reason()) {
        case INSUFFICIENT_FUNDS -> ErrorCode.INSUFFICIENT_FUNDS;
        case DUST -> ErrorCode.DUST;
        case TOO_MANY_INPUTS -> ErrorCode.TOO_MANY_INPUTS;
        case TOO_LARGE, NOT_SPENDABLE, INVALID -> ErrorCode.CANNOT_BUILD;
      };
    }
    if (failure instanceof PrunedException) {
      return ErrorCode.BRANCH_PRUNED;
    }
    if (failure instanceof ScriptException) {
      return ErrorCode.SCRIPT_FAILED;
    }
    return failure instanceof RejectedExecutionException
        ? ErrorCode.NOT_READY
        : ErrorCode.INTERNAL_ERROR;
  }
}
