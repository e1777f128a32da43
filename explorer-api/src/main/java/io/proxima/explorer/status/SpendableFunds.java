package io.proxima.explorer.status;

import io.proxima.explorer.view.At;
import io.proxima.explorer.view.QueryException;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.explorer.view.Waiters;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.Node;
import io.proxima.node.PendingTransactions;
import java.time.Duration;
import java.util.Optional;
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
    return waiters
        .await(new Attempts(sender, limit, chain)::next, Optional::isPresent, PATIENCE)
        .thenApply(funds -> funds.orElseThrow(SpendableFunds::lagging));
  }

  private static QueryException lagging() {
    return new QueryException(
        QueryException.Reason.NOT_INDEXED_YET, "the index is still catching up with the node");
  }

  /** One question's attempts, one for each move of the index. */
  private final class Attempts {
    private final Address sender;
    private final int limit;
    private final @Nullable ChainId chain;
    private volatile @Nullable PendingTransactions awaited;

    Attempts(Address sender, int limit, @Nullable ChainId chain) {
      this.sender = sender;
      this.limit = limit;
      this.chain = chain;
    }

    // Asking the node afresh each time would never end while the index is one branch behind.
    CompletableFuture<Optional<Funds>> next() {
      PendingTransactions pending = awaited;
      if (pending != null) {
        long reached = views.index().tip().map(tip -> tip.branch().slot()).orElse(-1L);
        Optional<Funds> funds = read(pending);
        if (funds.isPresent() || reached < pending.latest().slot()) {
          return CompletableFuture.completedFuture(funds);
        }
      }
      return node.pendingFrom(sender).thenApplyAsync(this::read, waiters.executor());
    }

    private Optional<Funds> read(PendingTransactions pending) {
      awaited = pending;
      try {
        return Optional.of(
            views.read(At.branch(pending.latest().id()), view -> fundsAt(view, pending)).value());
      } catch (QueryException notOnTheIndexedLineage) {
        return Optional.empty();
      }
    }

    private Funds fundsAt(View view, PendingTransactions pending) {
      PendingEffects effects = new PendingEffects(view, pending.transactions());
      return new CoinTally(view, effects, limit).fundsOf(sender, chain);
    }
  }
}
