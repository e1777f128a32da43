package io.proxima.explorer.status;

import io.proxima.explorer.index.Index;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Views;
import io.proxima.explorer.view.Waiters;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.Node;
import io.proxima.node.PendingTransactions;
import io.proxima.node.branch.Branch;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Joins the index with the node's pending transactions. Those are pending at one branch, so the
 * index is read at exactly that branch, once it has it: nothing is missed or counted twice.
 */
public final class SpendableFunds {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Node node;
  private final Views views;
  private final Waiters waiters;

  public SpendableFunds(Node node, Views views, Waiters waiters) {
    this.node = node;
    this.views = views;
    this.waiters = waiters;
  }

  /**
   * Fails with a {@link QueryException} if the index stays behind for long.
   *
   * @param limit the most outputs to give
   * @param chain a chain whose tip is wanted as well
   */
  public CompletableFuture<Funds> of(Address sender, int limit, @Nullable ChainId chain) {
    return node.pendingFrom(sender)
        .thenCompose(
            pending ->
                waiters.await(
                    () -> CompletableFuture.completedFuture(pending),
                    unused -> isDecided(pending.latest()),
                    PATIENCE))
        .thenComposeAsync(pending -> read(pending, sender, limit, chain), waiters.executor());
  }

  private boolean isDecided(Branch branch) {
    Index index = views.index();
    return !index.isOnNodeLineage(branch)
        || (index.tip().isPresent()
            && views.read(At.LATEST, view -> view.contains(branch.id())).value());
  }

  private CompletableFuture<Funds> read(
      PendingTransactions pending, Address sender, int limit, @Nullable ChainId chain) {
    if (!views.index().isOnNodeLineage(pending.latest())) {
      return of(sender, limit, chain);
    }
    Answer<Funds> answer =
        views.read(
            At.branch(pending.latest().id()),
            view ->
                new CoinTally(view, new PendingEffects(view, pending.transactions()), limit)
                    .fundsOf(sender, chain));
    return CompletableFuture.completedFuture(answer.value());
  }
}
