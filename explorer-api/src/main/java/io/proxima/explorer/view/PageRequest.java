package io.proxima.explorer.view;

import org.jspecify.annotations.Nullable;

/** Asks for a page. A cursor names its own branch, and {@code at} is then ignored. */
public record PageRequest(At at, int limit, @Nullable String cursor) {
  public PageRequest {
    if (limit < 1 || limit == Integer.MAX_VALUE) {
      throw new IllegalArgumentException("a page cannot have a limit of " + limit);
    }
  }
}
