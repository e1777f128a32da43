package io.proxima.server.operation;

import io.proxima.explorer.status.Statuses;
import io.proxima.explorer.status.TransactionStatus;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Node;
import io.proxima.node.branch.AddedTransactions;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Theta;
import io.proxima.rpc.api.TransactionsApi;
import io.proxima.rpc.model.DecodeTransactionRequestJson;
import io.proxima.rpc.model.DryRunJson;
import io.proxima.rpc.model.DryRunTransactionRequestJson;
import io.proxima.rpc.model.GetTransactionStatusesRequestJson;
import io.proxima.rpc.model.PastConeJson;
import io.proxima.rpc.model.ProofJson;
import io.proxima.rpc.model.RawTransactionJson;
import io.proxima.rpc.model.SubmissionJson;
import io.proxima.rpc.model.SubmitTransactionRequestJson;
import io.proxima.rpc.model.SubmitTransactionsRequestJson;
import io.proxima.rpc.model.TransactionJson;
import io.proxima.rpc.model.TransactionPageJson;
import io.proxima.rpc.model.TransactionResultJson;
import io.proxima.rpc.model.TransactionResultListJson;
import io.proxima.rpc.model.TransactionStatusJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.Refusals;
import io.proxima.server.render.BranchRenderer;
import io.proxima.server.render.Notation;
import io.proxima.server.render.TransactionRenderer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Submitting, reading and following transactions. */
public final class TransactionOperations implements TransactionsApi {
  private final Services services;
  private final Node node;
  private final Statuses statuses;
  private final Submissions submissions;
  private final Trials trials;

  public TransactionOperations(Services services) {
    this.services = services;
    this.node = services.node();
    this.statuses = services.explorer().statuses();
    this.submissions = new Submissions(services);
    this.trials = new Trials(services);
  }

  static ApiException unknown(TransactionId id) {
    return ApiException.notFound("this node knows no transaction " + id);
  }

  @Override
  public CompletableFuture<SubmissionJson> submitTransaction(SubmitTransactionRequestJson request) {
    return submissions.one(request.transaction());
  }

  @Override
  public CompletableFuture<TransactionResultListJson> submitTransactions(
      SubmitTransactionsRequestJson request) {
    return submissions.many(request.transactions());
  }

  @Override
  public CompletableFuture<TransactionJson> decodeTransaction(
      DecodeTransactionRequestJson request) {
    return trials.decode(request.transaction());
  }

  @Override
  public CompletableFuture<DryRunJson> dryRunTransaction(DryRunTransactionRequestJson request) {
    return trials.dryRun(request.transaction(), request.trace());
  }

  @Override
  public CompletableFuture<TransactionStatusJson> getTransactionStatus(
      GetTransactionStatusRequest request) {
    TransactionId id = TransactionId.fromHex(request.transactionId());
    Theta theta = Notation.theta(request.theta());
    Duration timeout = Duration.ofSeconds(request.timeoutSeconds());
    return (request.waitFor() == null
            ? statuses.of(id, theta)
            : statuses.await(id, theta, goal(request), timeout))
        .thenApply(found -> TransactionRenderer.status(id, found.orElseThrow(() -> unknown(id))));
  }

  static TransactionStatus.State goal(GetTransactionStatusRequest request) {
    return "included".equals(request.waitFor())
        ? TransactionStatus.State.INCLUDED
        : TransactionStatus.State.FINAL;
  }

  @Override
  public CompletableFuture<TransactionResultListJson> getTransactionStatuses(
      GetTransactionStatusesRequestJson request) {
    Theta theta = Notation.theta(request.theta());
    return Futures.all(request.transactionIds(), hex -> result(TransactionId.fromHex(hex), theta))
        .thenApply(TransactionResultListJson::new);
  }

  @Override
  public CompletableFuture<TransactionJson> getTransaction(GetTransactionRequest request) {
    return find(request.transactionId())
        .thenApplyAsync(
            valid -> {
              TransactionStatus status = statuses.of(valid.transaction(), Theta.DEFAULT);
              return services
                  .transactions()
                  .valid(valid)
                  .status(Notation.name(status.state()))
                  .branchId(Notation.text(status.branchId()))
                  .build();
            },
            services.workers());
  }

  @Override
  public CompletableFuture<RawTransactionJson> getRawTransaction(GetRawTransactionRequest request) {
    return find(request.transactionId())
        .thenApplyAsync(
            valid ->
                new RawTransactionJson(
                    valid.id().toString(), Notation.hex(valid.transaction().toArray())),
            services.workers());
  }

  @Override
  public CompletableFuture<TransactionPageJson> listPendingTransactions(
      ListPendingTransactionsRequest request) {
    return new PendingPage(services, request).read();
  }

  @Override
  public CompletableFuture<PastConeJson> getPastCone(GetPastConeRequest request) {
    return find(request.transactionId())
        .thenComposeAsync(
            tip -> new ConeWalk(services, tip, request.limit()).walk(), services.workers());
  }

  @Override
  public ProofJson getTransactionProof(GetTransactionProofRequest request) {
    TransactionId id = TransactionId.fromHex(request.transactionId());
    Branch at = services.explorer().branches().resolve(Notation.at(request.at()));
    Branch branch =
        node.history()
            .includedBy(id, at)
            .orElseThrow(
                () -> ApiException.notFound("branch " + at.id() + " does not include " + id));
    AddedTransactions added =
        node.history().addedBy(branch.id()).orElseThrow(() -> OutputOperations.pruned(branch));
    return BranchRenderer.proof(branch, added.prove(id));
  }

  private CompletableFuture<ValidTransaction> find(String hex) {
    TransactionId id = TransactionId.fromHex(hex);
    return node.transaction(id).thenApply(found -> found.orElseThrow(() -> unknown(id)));
  }

  private CompletableFuture<TransactionResultJson> result(TransactionId id, Theta theta) {
    return statuses
        .of(id, theta)
        .thenApply(found -> Submissions.result(id, found.orElseThrow(() -> unknown(id))))
        .exceptionally(failure -> Submissions.failed(id, Refusals.of(failure)));
  }
}
