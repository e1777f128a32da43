package io.proxima.explorer.status;

import io.proxima.explorer.index.Spenders;
import io.proxima.explorer.status.TransactionStatus.State;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.explorer.view.Waiters;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Node;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Finality;
import io.proxima.node.branch.Theta;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Judges transactions by the indexed lineage, so that any query already sees what a status says.
 */
public final class Statuses {
  private static final Theta WEAKEST = Theta.of(Math.nextUp(0.5));
  private static final Theta STRONGEST = Theta.of(Math.nextDown(1.0));

  private final Node node;
  private final Views views;
  private final Waiters waiters;

  public Statuses(Node node, Views views, Waiters waiters) {
    this.node = node;
    this.views = views;
    this.waiters = waiters;
  }

  /** Empty for a transaction that the node has never seen. */
  public CompletableFuture<Optional<TransactionStatus>> of(TransactionId id, Theta theta) {
    Optional<TransactionStatus> included =
        views.read(At.LATEST, view -> included(view, id, theta)).value();
    if (included.isPresent()) {
      return CompletableFuture.completedFuture(included);
    }
    return node.transaction(id)
        .thenApplyAsync(
            found -> found.map(valid -> of(valid.transaction(), theta)), waiters.executor());
  }

  /** Of a transaction that the node has accepted. This is the cheap way for one just submitted. */
  public TransactionStatus of(Transaction transaction, Theta theta) {
    return views
        .read(
            At.LATEST,
            view ->
                included(view, transaction.id(), theta)
                    .orElseGet(() -> notIncluded(view, transaction, theta)))
        .value();
  }

  /** Answers once the goal is reached or cannot be, or else with the status at the timeout. */
  public CompletableFuture<Optional<TransactionStatus>> await(
      TransactionId id, Theta theta, State goal, Duration timeout) {
    return waiters.await(
        () -> of(id, theta),
        found -> found.map(status -> status.state().endsWaitFor(goal)).orElse(true),
        timeout);
  }

  private static Optional<TransactionStatus> included(View view, TransactionId id, Theta theta) {
    return view.index()
        .history()
        .includedBy(id, view.branch())
        .map(
            branch -> {
              double finality = finality(view, branch);
              State state = finality >= theta.share() ? State.FINAL : State.INCLUDED;
              return new TransactionStatus(
                  state, Optional.of(branch.id()), finality, Optional.empty());
            });
  }

  private static double finality(View view, Branch branch) {
    int reached = WEAKEST.steps() - 1;
    for (int missed = STRONGEST.steps() + 1; missed - reached > 1; ) {
      int middle = (reached + missed) / 2;
      if (view.finalAt(new Theta(middle)).slot() >= branch.slot()) {
        reached = middle;
      } else {
        missed = middle;
      }
    }
    if (reached >= WEAKEST.steps()) {
      return new Theta(reached).share();
    }
    Branch tip = view.branch();
    Amount beta = Finality.beta(tip, view.ancestorUpTo(branch.slot() - 1).orElseThrow());
    return Math.min(0.5, beta.units() / 2.0 / tip.supply().units());
  }

  private static TransactionStatus notIncluded(View view, Transaction transaction, Theta theta) {
    for (OutputId input : transaction.inputs()) {
      Optional<TransactionId> rival =
          view.spendOf(input)
              .filter(spend -> spend.slot() <= view.finalAt(theta).slot())
              .map(Spenders.Spend::transactionId);
      if (rival.isPresent()) {
        return TransactionStatus.outside(State.CONFLICTED, rival);
      }
    }
    long lastBaseline = transaction.slot() + view.index().constants().horizonSlots();
    if (view.index().start().slot() > lastBaseline) {
      // It may well be in a branch that this node never had, so "expired" could cost money.
      throw view.beforeIndex("the fate of transaction " + transaction.id());
    }
    boolean expired =
        view.branch().slot() > lastBaseline && view.finalAt(theta).slot() > lastBaseline;
    return TransactionStatus.outside(expired ? State.EXPIRED : State.PENDING, Optional.empty());
  }
}
