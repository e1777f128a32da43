package io.proxima.server.operation;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Asks several questions at once. */
final class Futures {
  private Futures() {}

  /** The answers in the order of the questions. */
  static <Q, A> CompletableFuture<List<A>> all(
      List<Q> questions, Function<Q, CompletableFuture<A>> ask) {
    List<CompletableFuture<A>> answers = questions.stream().map(ask).toList();
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> answers.stream().map(CompletableFuture::join).toList());
  }
}
