package io.proxima.server.settings;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where the API listens and whom it serves.
 *
 * @param port 0 for any free one
 * @param adminToken without one, every admin operation is refused
 * @param apiKeys if there are any, every call needs one
 * @param corsOrigins the web pages of other origins that may call, or {@code *} for all
 * @param allowedHosts the names that clients may use besides localhost and IP addresses, or {@code
 *     *} for all; if there are none, a server that is not on loopback answers to any name
 */
public record ServerSettings(
    String host,
    int port,
    @Nullable Tls tls,
    @Nullable String adminToken,
    Set<String> apiKeys,
    Set<String> corsOrigins,
    Set<String> allowedHosts,
    RequestLimits limits) {
  public static final String DEFAULT_HOST = "127.0.0.1";
  public static final int DEFAULT_PORT = 8640;

  private static final int LOOPBACK_REQUESTS_PER_SECOND = 100_000;
  private static final Pattern SECRET = Pattern.compile("[!-~]{16,}");
  private static final Pattern ORIGIN = Pattern.compile("\\*|[a-z][a-z0-9+.-]*://[^/\\s]+");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[?::1]?");

  public ServerSettings {
    if (port < 0 || port > 0xffff) {
      throw new IllegalArgumentException("the API port must be between 0 and 65535, not " + port);
    }
    if (adminToken != null) {
      requireSecret("the admin token", adminToken);
    }
    apiKeys.forEach(key -> requireSecret("an API key", key));
    apiKeys = Set.copyOf(apiKeys);
    allowedHosts = normalized(allowedHosts);
    corsOrigins = normalized(corsOrigins);
    for (String origin : corsOrigins) {
      if (!ORIGIN.matcher(origin).matches()) {
        throw new IllegalArgumentException(
            "a CORS origin is * or like https://example.org, not '" + origin + "'");
      }
    }
  }

  /**
   * Plain HTTP without keys. On loopback all clients share one address, so it allows more calls.
   */
  public static ServerSettings on(String host, int port) {
    RequestLimits limits =
        LOOPBACK.matcher(host).matches()
            ? RequestLimits.DEFAULT.withRequestsPerSecond(LOOPBACK_REQUESTS_PER_SECOND)
            : RequestLimits.DEFAULT;
    return new ServerSettings(host, port, null, null, Set.of(), Set.of(), Set.of(), limits);
  }

  public boolean isOnLoopback() {
    return LOOPBACK.matcher(host).matches();
  }

  public ServerSettings withTls(Tls value) {
    return new ServerSettings(
        host, port, value, adminToken, apiKeys, corsOrigins, allowedHosts, limits);
  }

  public ServerSettings withAdminToken(String value) {
    return new ServerSettings(host, port, tls, value, apiKeys, corsOrigins, allowedHosts, limits);
  }

  public ServerSettings withApiKeys(Set<String> value) {
    return new ServerSettings(
        host, port, tls, adminToken, value, corsOrigins, allowedHosts, limits);
  }

  public ServerSettings withCorsOrigins(Set<String> value) {
    return new ServerSettings(host, port, tls, adminToken, apiKeys, value, allowedHosts, limits);
  }

  public ServerSettings withAllowedHosts(Set<String> value) {
    return new ServerSettings(host, port, tls, adminToken, apiKeys, corsOrigins, value, limits);
  }

  public ServerSettings withLimits(RequestLimits value) {
    return new ServerSettings(
        host, port, tls, adminToken, apiKeys, corsOrigins, allowedHosts, value);
  }

  /** Leaves the secrets out. */
  @Override
  public String toString() {
    return host + ":" + port;
  }

  private static void requireSecret(String name, String secret) {
    if (!SECRET.matcher(secret).matches()) {
      throw new IllegalArgumentException(
          name + " must have at least 16 characters, in ASCII and without spaces");
    }
  }

  private static Set<String> normalized(Set<String> names) {
    return names.stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
        .collect(Collectors.toUnmodifiableSet());
  }
}
