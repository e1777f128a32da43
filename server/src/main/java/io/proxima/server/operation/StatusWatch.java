package io.proxima.server.operation;

import io.proxima.explorer.status.Statuses;
import io.proxima.explorer.status.TransactionStatus;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Theta;
import io.proxima.node.store.Batch;
import io.proxima.rpc.api.TransactionsApi;
import io.proxima.server.call.EventSource;
import io.proxima.server.render.Notation;
import io.proxima.server.render.TransactionRenderer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A subscription to one transaction's status. */
public final class StatusWatch implements EventSource {
  private final Statuses statuses;
  private final TransactionId id;
  private final Theta theta;
  private final TransactionStatus.State goal;
  private TransactionStatus.@Nullable State told;

  private StatusWatch(Statuses statuses, TransactionsApi.GetTransactionStatusRequest request) {
    this.statuses = statuses;
    this.id = TransactionId.fromHex(request.transactionId());
    this.theta = Notation.theta(request.theta());
    this.goal = TransactionOperations.goal(request);
  }

  /** Fails for a transaction that the node has never seen. */
  public static CompletableFuture<EventSource> open(
      Statuses statuses, TransactionsApi.GetTransactionStatusRequest request) {
    StatusWatch watch = new StatusWatch(statuses, request);
    return statuses.of(watch.id, watch.theta).thenApply(watch::known).thenApply(status -> watch);
  }

  @Override
  public CompletableFuture<Batch> next() {
    TransactionStatus.State step =
        told == TransactionStatus.State.PENDING ? TransactionStatus.State.INCLUDED : goal;
    return statuses
        .await(id, theta, step, told == null ? Duration.ZERO : PATIENCE)
        .thenApply(found -> tell(known(found)));
  }

  private TransactionStatus known(Optional<TransactionStatus> found) {
    return found.orElseThrow(() -> TransactionOperations.unknown(id));
  }

  private Batch tell(TransactionStatus status) {
    boolean changed = status.state() != told;
    told = status.state();
    return new Batch(
        changed ? List.of(TransactionRenderer.status(id, status)) : List.of(),
        told.endsWaitFor(goal));
  }
}
