package io.proxima.server.operation;

import io.proxima.explorer.status.TransactionStatus;
import io.proxima.explorer.view.QueryException;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Submission;
import io.proxima.node.branch.Theta;
import io.proxima.rpc.model.SubmissionJson;
import io.proxima.rpc.model.TransactionResultJson;
import io.proxima.rpc.model.TransactionResultListJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.Refusals;
import io.proxima.server.render.Notation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Hands signed transactions to the node. */
final class Submissions {
  private static final String PENDING = Notation.name(TransactionStatus.State.PENDING);

  private final Services services;

  Submissions(Services services) {
    this.services = services;
  }

  CompletableFuture<SubmissionJson> one(String hex) {
    Transaction transaction = parse(hex);
    return services
        .submit(transaction)
        .thenApply(
            accepted ->
                new SubmissionJson(
                    transaction.id().toString(), Notation.name(statusOf(transaction).state())));
  }

  CompletableFuture<TransactionResultListJson> many(List<String> hexes) {
    List<Transaction> parsed = new ArrayList<>(hexes.size());
    Map<Integer, TransactionResultJson> malformed = new TreeMap<>();
    for (String hex : hexes) {
      try {
        parsed.add(parse(hex));
      } catch (InvalidTransactionException e) {
        malformed.put(parsed.size() + malformed.size(), failed(null, Refusals.of(e)));
      }
    }
    return services
        .node()
        .submit(parsed)
        .thenApplyAsync(
            verdicts -> {
              List<TransactionResultJson> results = results(parsed, verdicts);
              malformed.forEach(results::add);
              return new TransactionResultListJson(results);
            },
            services.workers());
  }

  static TransactionResultJson result(TransactionId id, TransactionStatus status) {
    return TransactionResultJson.builder()
        .transactionId(id.toString())
        .status(Notation.name(status.state()))
        .branchId(Notation.text(status.branchId()))
        .build();
  }

  static TransactionResultJson failed(@Nullable TransactionId id, ApiException refusal) {
    return TransactionResultJson.builder()
        .transactionId(Objects.toString(id, null))
        .error(refusal.problem())
        .build();
  }

  private List<TransactionResultJson> results(
      List<Transaction> transactions, List<Submission> verdicts) {

    List<TransactionResultJson> results = new ArrayList<>(transactions.size());
    for (Transaction transaction : transactions) {
      TransactionId id = transaction.id();
      Submission verdict = verdicts.get(results.size());
      Optional<ApiException> refusal = Refusals.of(verdict);
      if (refusal.isPresent()) {
        results.add(failed(id, refusal.get()));
      } else if (verdict instanceof Submission.Accepted accepted && accepted.isNew()) {
        // That spares a busy node a look-up for each.
        results.add(
            TransactionResultJson.builder().transactionId(id.toString()).status(PENDING).build());
      } else {
        results.add(result(id, statusOf(transaction)));
      }
    }
    return results;
  }

  /**
   * The node has taken it, so an index that cannot answer must not make that look like a refusal.
   */
  private TransactionStatus statusOf(Transaction accepted) {
    try {
      return services.explorer().statuses().of(accepted, Theta.DEFAULT);
    } catch (QueryException e) {
      return new TransactionStatus(
          TransactionStatus.State.PENDING, Optional.empty(), 0, Optional.empty());
    }
  }

  private static Transaction parse(String hex) {
    return Transaction.parse(HexFormat.of().parseHex(hex));
  }
}
