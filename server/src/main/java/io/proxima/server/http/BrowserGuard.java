package io.proxima.server.http;

import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.settings.ServerSettings;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;

/**
 * Keeps web pages from using a visitor's browser against a node that only the visitor can reach.
 */
final class BrowserGuard {
  private final Set<String> corsOrigins;
  private final Set<String> allowedHosts;
  private final boolean anyHost;

  BrowserGuard(ServerSettings settings) {
    corsOrigins = settings.corsOrigins();
    allowedHosts = settings.allowedHosts();
    anyHost = allowedHosts.contains("*") || (allowedHosts.isEmpty() && !settings.isOnLoopback());
  }

  /** A page can point its own name at this machine (DNS rebinding), but cannot fake the name. */
  void checkHost(Request request) {
    String host = request.getHttpURI().getHost();
    if (anyHost || host == null || isIpAddress(host)) {
      return;
    }
    String name = host.toLowerCase(Locale.ROOT);
    if (!name.equals("localhost") && !allowedHosts.contains(name)) {
      throw new ApiException(
          ErrorCode.FORBIDDEN,
          "this node does not answer to the name %s; its operator can add it to the allowed hosts"
              .formatted(ApiException.quote(name)));
    }
  }

  /** Whether a page of another origin sent the request. Refuses those that are not allowed. */
  boolean checkOrigin(Request request, Response response) {
    if (!corsOrigins.isEmpty()) {
      response.getHeaders().add(HttpHeader.VARY, "Origin");
    }
    String header = request.getHeaders().get(HttpHeader.ORIGIN);
    if (header == null) {
      return false;
    }
    String origin = header.toLowerCase(Locale.ROOT);
    // The scheme may differ behind a proxy that ends TLS.
    String authority = origin.replaceFirst("^https?://", "");
    if (authority.equalsIgnoreCase(request.getHeaders().get(HttpHeader.HOST))) {
      return false;
    }
    if (!corsOrigins.contains("*") && !corsOrigins.contains(origin)) {
      throw new ApiException(
          ErrorCode.FORBIDDEN,
          "pages of %s may not call this node; its operator can add them to the CORS origins"
              .formatted(ApiException.quote(origin)));
    }
    response.getHeaders().put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, header);
    response.getHeaders().put(HttpHeader.ACCESS_CONTROL_EXPOSE_HEADERS, "Retry-After");
    return true;
  }

  static void allowPreflight(HttpFields.Mutable headers) {
    headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
    headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "Content-Type, X-API-Key");
    headers.put(HttpHeader.ACCESS_CONTROL_MAX_AGE, "3600");
  }

  private static boolean isIpAddress(String host) {
    for (int i = 0; i < host.length(); i++) {
      char character = host.charAt(i);
      if (character != '.' && (character < '0' || character > '9')) {
        return host.startsWith("[");
      }
    }
    return true;
  }
}
