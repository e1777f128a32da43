package io.proxima.server.spec;

import org.jspecify.annotations.Nullable;

/**
 * An operation of the specification.
 *
 * @param route null for a subscription, which only the WebSocket offers
 * @param waitsLong whether the caller can have it wait: a long poll or a subscription
 * @param request its parameters, or its body's fields
 */
public record Operation(
    String id, @Nullable Route route, boolean admin, boolean waitsLong, ObjectSchema request) {
  /** An HTTP method and a path, in which a segment such as {@code {address}} is a parameter. */
  public record Route(String method, String path, boolean hasBody) {}
}
