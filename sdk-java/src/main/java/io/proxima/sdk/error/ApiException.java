package io.proxima.sdk.error;

import io.proxima.sdk.model.Problem;

/** The node refused a request. */
public final class ApiException extends ProximaException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ApiException(Problem problem) {
    super(problem.detail(), null);
    this.problem = problem;
  }

  /** What went wrong, such as {@code insufficient_funds}. Later nodes may have more codes. */
  public String code() {
    return problem.code();
  }

  public Problem problem() {
    return problem;
  }

  @Override
  public boolean isRetryable() {
    return problem.retryable();
  }
}
