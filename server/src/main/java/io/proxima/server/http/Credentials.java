package io.proxima.server.http;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.Hash;
import io.proxima.server.call.Caller;
import io.proxima.server.call.RateLimiter;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.settings.ServerSettings;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Tells who sent a request. It compares hashes, so its timing says nothing about a secret. */
final class Credentials {
  private static final String BEARER = "Bearer ";

  private final @Nullable Hash adminToken;
  private final Set<Hash> apiKeys;
  private final RateLimiter limiter;

  Credentials(ServerSettings settings, RateLimiter limiter) {
    this.adminToken = settings.adminToken() == null ? null : hash(settings.adminToken());
    this.apiKeys = settings.apiKeys().stream().map(Credentials::hash).collect(Collectors.toSet());
    this.limiter = limiter;
  }

  Caller identify(Request request, boolean foreignOrigin) {
    String bearer = bearer(request);
    boolean admin = bearer != null && hash(bearer).equals(adminToken);
    Object client = apiKeys.isEmpty() || admin ? network(request) : apiKey(request, bearer);
    return new Caller(client, limiter, admin, foreignOrigin);
  }

  private Hash apiKey(Request request, @Nullable String bearer) {
    String key = request.getHeaders().get("X-API-Key");
    if (key == null) {
      // A browser cannot set headers on a WebSocket.
      key =
          bearer == null && request.getHeaders().contains(HttpHeader.UPGRADE, "websocket")
              ? Request.extractQueryParameters(request).getValue("apiKey")
              : bearer;
    }
    if (key == null) {
      throw new ApiException(ErrorCode.UNAUTHORIZED, "this node needs an API key in X-API-Key");
    }
    Hash hash = hash(key);
    if (!apiKeys.contains(hash)) {
      throw new ApiException(ErrorCode.UNAUTHORIZED, "this node does not know that API key");
    }
    return hash;
  }

  private static @Nullable String bearer(Request request) {
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? header.substring(BEARER.length())
        : null;
  }

  /** An IPv6 client has a whole /64 of addresses to choose from. */
  private static Object network(Request request) {
    SocketAddress remote = request.getConnectionMetaData().getRemoteSocketAddress();
    if (!(remote instanceof InetSocketAddress socket)) {
      return remote;
    }
    return socket.getAddress() instanceof Inet6Address address
        ? ByteBuffer.wrap(address.getAddress()).getLong()
        : socket.getAddress();
  }

  private static Hash hash(String secret) {
    return Sha256.of(secret.strip().getBytes(StandardCharsets.UTF_8));
  }
}
