package io.proxima.server.call;

import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;

/**
 * Who is calling.
 *
 * @param client what its calls are counted under: its API key or its address
 * @param foreignOrigin whether it is a web page that this node did not serve
 */
public record Caller(
    Object client, RateLimiter limiter, boolean hasAdminToken, boolean foreignOrigin) {
  /** Counts one call, or refuses it. */
  public void charge() {
    limiter.charge(client);
  }

  void requireAdmin() {
    if (foreignOrigin) {
      throw new ApiException(
          ErrorCode.FORBIDDEN, "admin operations are closed to web pages of other origins");
    }
    if (!hasAdminToken) {
      throw new ApiException(
          ErrorCode.UNAUTHORIZED,
          "this operation needs the node's admin token, as 'Authorization: Bearer TOKEN'");
    }
  }
}
