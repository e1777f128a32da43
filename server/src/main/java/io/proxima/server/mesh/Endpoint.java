package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Answers the requests to one path. */
interface Endpoint {
  CompletableFuture<ObjectNode> answer(Field request);

  /** For one that need not wait for the node. */
  static Endpoint of(Function<Field, ObjectNode> answer) {
    return request -> CompletableFuture.completedFuture(answer.apply(request));
  }
}
