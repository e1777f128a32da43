package io.proxima.rpc;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** An operation's name with its implementation, which takes a request of type {@code R}. */
public record Binding<R>(
    String operationId, Class<R> requestType, Function<R, CompletableFuture<?>> implementation) {

  /** Binds an operation that answers on the calling thread. */
  public static <R> Binding<R> immediate(
      String operationId, Class<R> requestType, Function<R, ?> implementation) {
    return new Binding<>(
        operationId,
        requestType,
        request -> CompletableFuture.completedFuture(implementation.apply(request)));
  }
}
