package io.proxima.node.sequencer;

import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Pays out of the sequencer's chain. A payout is repeated only in a milestone whose past lacks
 * every earlier attempt; those are then on a fork of the same chain, so at most one is included.
 */
final class Withdrawals implements Duty {
  private record Payout(
      Address to,
      Amount amount,
      List<TransactionId> attempts,
      CompletableFuture<TransactionId> done) {}

  private final View view;
  private final List<Payout> payouts = new ArrayList<>();
  private final List<Payout> inDraft = new ArrayList<>();

  Withdrawals(View view) {
    this.view = view;
  }

  void request(Address to, Amount amount, CompletableFuture<TransactionId> done) {
    Amount deposit = view.constants().storageDeposit(Outputs.address(to, amount));
    if (amount.isLessThan(deposit)) {
      throw new IllegalArgumentException(
          "a withdrawal must cover the storage deposit of " + deposit.toProx() + " PROX");
    }
    payouts.add(new Payout(to, amount, new ArrayList<>(), done));
  }

  @Override
  public void startOver(Baseline baseline) {
    Branch finalBranch = view.finalBranch();
    for (Payout payout : payouts) {
      payout.attempts.stream()
          .filter(attempt -> view.isIncluded(attempt, finalBranch))
          .forEach(payout.done::complete);
    }
    payouts.removeIf(payout -> payout.done.isDone());
    inDraft.clear();
  }

  @Override
  public boolean contribute(Draft draft) {
    inDraft.clear();
    for (Payout payout : payouts) {
      if (payout.done.isDone() || !draft.builder().hasRoom() || isInPast(payout, draft)) {
        continue;
      }
      Amount available = draft.builder().available();
      if (!payout.amount.isGreaterThan(available)) {
        draft.builder().withdraw(payout.to, payout.amount);
        inDraft.add(payout);
      } else if (payout.attempts.isEmpty()) {
        payout.done.completeExceptionally(
            new IllegalArgumentException(
                "the sequencer can give up at most " + available.toProx() + " PROX"));
      }
    }
    return !inDraft.isEmpty();
  }

  @Override
  public void issued(TransactionId milestone) {
    inDraft.forEach(payout -> payout.attempts.add(milestone));
    inDraft.clear();
  }

  private boolean isInPast(Payout payout, Draft draft) {
    return payout.attempts.stream()
        .anyMatch(id -> draft.cone().holds(id) || view.isIncluded(id, draft.baseline().branch()));
  }
}
