package io.proxima.server.operation;

import io.proxima.explorer.view.Answer;
import io.proxima.server.problem.ApiException;
import java.util.Optional;

/** Turns the index's empty answers into refusals that name the branch. */
public final class Found {
  private Found() {}

  public static <T> T in(Answer<Optional<T>> answer, String what) {
    return answer
        .value()
        .orElseThrow(
            () -> ApiException.notFound("branch " + answer.branch().id() + " has no " + what));
  }
}
