package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.explorer.status.TransactionStatus;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** What is on its way into a block: pending transactions, and those included but not final. */
record Mempool(Services services, FinalBranches branches) {
  private static final int MOST_TRANSACTIONS = 50_000;

  CompletableFuture<ObjectNode> list() {
    return services
        .node()
        .pending(null, MOST_TRANSACTIONS)
        .thenApplyAsync(this::listWith, services.workers());
  }

  CompletableFuture<ObjectNode> transaction(Field request) {
    TransactionId id = request.get("transaction_identifier").get("hash").transactionId();
    return services
        .node()
        .transaction(id)
        .thenApplyAsync(
            found -> {
              ValidTransaction valid =
                  found
                      .filter(this::isUndecided)
                      .orElseThrow(
                          () -> ApiException.notFound("the mempool has no transaction " + id));
              return Models.object(
                  "transaction", Operations.transaction(services.notation(), valid));
            },
            services.workers());
  }

  private ObjectNode listWith(List<ValidTransaction> pending) {
    History history = services.node().history();
    Stream<TransactionId> included =
        Stream.iterate(
                history.lineageAfter(branches.current().slot()),
                Optional::isPresent,
                branch -> history.lineageAfter(branch.orElseThrow().slot()))
            .flatMap(branch -> history.addedBy(branch.orElseThrow().id()).stream())
            .flatMap(added -> added.ids(null, MOST_TRANSACTIONS).stream())
            .limit(MOST_TRANSACTIONS)
            .filter(id -> !id.isSequencer());
    List<ObjectNode> identifiers =
        Stream.concat(included, pending.stream().map(ValidTransaction::id))
            .distinct()
            .limit(MOST_TRANSACTIONS)
            .map(Models::transactionIdentifier)
            .toList();
    return Models.object("transaction_identifiers", Models.array(identifiers));
  }

  private boolean isUndecided(ValidTransaction valid) {
    TransactionStatus.State state =
        services.explorer().statuses().of(valid.transaction(), Theta.DEFAULT).state();
    return state == TransactionStatus.State.PENDING || state == TransactionStatus.State.INCLUDED;
  }
}
