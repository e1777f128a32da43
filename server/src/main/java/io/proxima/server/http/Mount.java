package io.proxima.server.http;

import org.eclipse.jetty.server.Request;

/**
 * A handler for a path and everything below it. The longest matching path gets the request, with
 * its whole path. A handler may throw an {@code ApiException}, or return false for a 404.
 */
public record Mount(String path, Access access, Request.Handler handler) {
  /** What a request must pass first, besides the checks of its host and origin. */
  public enum Access {
    /** Nothing: for pages and documents. */
    OPEN,
    /** An API key, if the server has any. The handler counts the calls itself. */
    KEYED,
    /** That, and the rate limit. */
    METERED
  }

  boolean matches(String requested) {
    return requested.startsWith(path)
        && (path.endsWith("/")
            || requested.length() == path.length()
            || requested.charAt(path.length()) == '/');
  }
}
