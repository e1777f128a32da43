package io.proxima.server.settings;

/**
 * What the server accepts before it refuses.
 *
 * @param maxBodyBytes of a request body or WebSocket message
 * @param maxBatchCalls in one JSON-RPC batch
 * @param maxSubscriptions on one WebSocket
 * @param maxWaitingCalls long polls and subscriptions of all clients together
 * @param requestsPerSecond from one address or API key, and also the largest burst; 0 for no limit
 */
public record RequestLimits(
    int maxBodyBytes,
    int maxJsonDepth,
    int maxBatchCalls,
    int maxSubscriptions,
    int maxWaitingCalls,
    int maxConnections,
    int requestsPerSecond) {

  /** For a server that strangers can reach. */
  public static final RequestLimits DEFAULT =
      new RequestLimits(4 << 20, 16, 100, 32, 10_000, 10_000, 1_000);

  public RequestLimits {
    requireWithin("maxBodyBytes", maxBodyBytes, 1024, 256 << 20);
    requireWithin("maxJsonDepth", maxJsonDepth, 8, 256);
    requireWithin("maxBatchCalls", maxBatchCalls, 1, 100_000);
    requireWithin("maxSubscriptions", maxSubscriptions, 0, 100_000);
    requireWithin("maxWaitingCalls", maxWaitingCalls, 1, 10_000_000);
    requireWithin("maxConnections", maxConnections, 1, 10_000_000);
    requireWithin("requestsPerSecond", requestsPerSecond, 0, 10_000_000);
  }

  public RequestLimits withRequestsPerSecond(int rate) {
    return new RequestLimits(
        maxBodyBytes,
        maxJsonDepth,
        maxBatchCalls,
        maxSubscriptions,
        maxWaitingCalls,
        maxConnections,
        rate);
  }

  private static void requireWithin(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be between %d and %d, not %d".formatted(name, least, most, value));
    }
  }
}
