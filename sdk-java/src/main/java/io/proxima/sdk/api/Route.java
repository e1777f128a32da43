package io.proxima.sdk.api;

/**
 * Internal. What the specification says of an operation.
 *
 * @param repeatable whether sending it twice does no more than sending it once
 * @param admin whether it needs the admin token
 */
public record Route(
    String operationId, String method, String path, boolean repeatable, boolean admin) {}
