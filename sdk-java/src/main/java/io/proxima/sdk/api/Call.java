package io.proxima.sdk.api;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An operation with its arguments, whose answer is a {@code T}. {@link Calls} makes them. */
public class Call<T> {
  private final Route route;
  private final Class<T> resultType;
  private final Map<String, Object> parameters = new LinkedHashMap<>();
  private @Nullable Object body;

  Call(Route route, Class<T> resultType) {
    this.route = route;
    this.resultType = resultType;
  }

  public Route route() {
    return route;
  }

  public Class<T> resultType() {
    return resultType;
  }

  /** Those of the path and of the query. */
  public Map<String, Object> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  public Optional<Object> body() {
    return Optional.ofNullable(body);
  }

  /** The one object that JSON-RPC takes. */
  public Object rpcParameters() {
    return body == null ? parameters() : body;
  }

  /** A copy with one parameter changed, or left out if the value is null. */
  public Call<T> with(String name, @Nullable Object value) {
    Call<T> copy = new Call<>(route, resultType);
    copy.parameters.putAll(parameters);
    copy.body = body;
    copy.set(name, value);
    return copy;
  }

  final void set(String name, @Nullable Object value) {
    parameters.compute(name, (unused, old) -> value);
  }

  final void setBody(Object body) {
    this.body = requireNonNull(body, "request");
  }
}
