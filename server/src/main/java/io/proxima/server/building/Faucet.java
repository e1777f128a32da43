package io.proxima.server.building;

import io.proxima.explorer.status.Funds;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.WalletTransaction;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.rpc.api.FaucetApi;
import io.proxima.rpc.model.RequestFundsRequestJson;
import io.proxima.rpc.model.SubmissionJson;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Pays from one key. It makes one transaction at a time, and no faster than the ledger's pace, for
 * all the requests that have gathered: so they never conflict, however many come at once.
 */
public final class Faucet implements FaucetApi {
  private static final int SHARES_OF_SUPPLY = 500;
  private static final int PAYMENTS_AT_ONCE = 250;

  /** Kept back for the fee and the change. */
  private static final Amount RESERVE = Amount.prox(10);

  private final Services services;
  private final Drafts drafts;
  private final @Nullable PrivateKey key;
  private final Deque<Wish> wishes = new ArrayDeque<>();
  private boolean paying;

  private record Wish(Output payment, CompletableFuture<SubmissionJson> answer) {}

  /** Without a key it refuses every request. */
  public Faucet(Services services, @Nullable PrivateKey key) {
    this.services = services;
    this.drafts = new Drafts(services);
    this.key = key;
  }

  @Override
  public CompletableFuture<SubmissionJson> requestFunds(RequestFundsRequestJson request) {
    if (key == null) {
      throw new ApiException(ErrorCode.NOT_AVAILABLE, "this node has no faucet; a devnet has one");
    }
    Wish wish = new Wish(payment(request), new CompletableFuture<>());
    boolean wasIdle;
    synchronized (this) {
      wishes.add(wish);
      wasIdle = !paying;
      paying = true;
    }
    if (wasIdle) {
      payRound(key);
    }
    return wish.answer();
  }

  private Output payment(RequestFundsRequestJson request) {
    Amount amount = Notation.amount(request.amount());
    Output payment =
        Outputs.address(services.notation().parseAddress("address", request.address()), amount);
    Amount least = services.constants().storageDeposit(payment);
    Amount most = Amount.of(services.constants().initialSupply().units() / SHARES_OF_SUPPLY);
    if (amount.isLessThan(least)) {
      throw new ApiException(ErrorCode.DUST, "must be at least the storage deposit of " + least)
          .within("amount");
    }
    if (amount.isGreaterThan(most)) {
      throw new ApiException(
              ErrorCode.LIMIT_EXCEEDED, "the faucet gives at most " + most + " at once")
          .within("amount");
    }
    return payment;
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void payRound(PrivateKey payer) {
    List<Wish> round = nextRound();
    if (round.isEmpty()) {
      return;
    }
    Order order = new Order(payer.publicKey().toString(), null, null, null);
    long paceMillis =
        (long) services.constants().transactionPace() * services.constants().tickMillis();
    CompletableFuture.completedFuture(order)
        .thenCompose(own -> drafts.withFunds(own, null, funds -> build(own, funds, round)))
        .thenCompose(built -> submit(built.sign(services.ledger(), payer)))
        .whenComplete(
            (submission, failure) -> round.forEach(wish -> answer(wish, submission, failure)))
        .whenCompleteAsync(
            (submission, failure) -> payRound(payer),
            CompletableFuture.delayedExecutor(
                paceMillis, TimeUnit.MILLISECONDS, services.workers()));
  }

  private synchronized List<Wish> nextRound() {
    List<Wish> round = new ArrayList<>();
    while (!wishes.isEmpty()
        && round.size() < Math.min(PAYMENTS_AT_ONCE, services.constants().maxOutputs() - 2)) {
      round.add(wishes.remove());
    }
    paying = !round.isEmpty();
    return round;
  }

  /** A request that the funds do not cover is refused alone. */
  private WalletTransaction build(Order order, Funds funds, List<Wish> round) {
    List<Output> payments = new ArrayList<>();
    Amount needed = RESERVE;
    ApiException dry =
        new ApiException(
            ErrorCode.INSUFFICIENT_FUNDS,
            "the faucet has only " + funds.total().toProx() + " PROX left");
    for (Wish wish : round) {
      if (needed.plus(wish.payment().amount()).isGreaterThan(funds.total())) {
        wish.answer().completeExceptionally(dry);
      } else {
        needed = needed.plus(wish.payment().amount());
        payments.add(wish.payment());
      }
    }
    if (payments.isEmpty()) {
      throw dry;
    }
    return drafts.funded(order, funds, wallet -> payments.forEach(wallet::produce));
  }

  private CompletableFuture<SubmissionJson> submit(Transaction transaction) {
    return services
        .submit(transaction)
        .thenApply(accepted -> new SubmissionJson(transaction.id().toString(), "pending"));
  }

  private static void answer(Wish wish, SubmissionJson submission, @Nullable Throwable failure) {
    if (failure == null) {
      wish.answer().complete(submission);
    } else {
      wish.answer().completeExceptionally(failure);
    }
  }
}
