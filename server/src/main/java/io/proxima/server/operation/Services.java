package io.proxima.server.operation;

import io.proxima.explorer.Explorer;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.node.Node;
import io.proxima.server.problem.Refusals;
import io.proxima.server.render.BranchRenderer;
import io.proxima.server.render.Notation;
import io.proxima.server.render.OutputRenderer;
import io.proxima.server.render.TransactionRenderer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * What the operations work with.
 *
 * @param workers for whatever follows an answer of the node, whose own thread must not do it
 */
public record Services(
    Node node,
    Explorer explorer,
    Executor workers,
    Notation notation,
    OutputRenderer outputs,
    TransactionRenderer transactions,
    BranchRenderer branches) {

  public static Services of(Node node, Explorer explorer, Executor workers) {
    Ledger ledger = node.ledger();
    return new Services(
        node,
        explorer,
        workers,
        new Notation(ledger),
        new OutputRenderer(ledger),
        new TransactionRenderer(ledger),
        new BranchRenderer(ledger, node.history(), explorer.branches()));
  }

  /** Completes on a worker once the node has accepted it, or fails with the refusal. */
  public CompletableFuture<Void> submit(Transaction transaction) {
    return node.submit(List.of(transaction))
        .thenAcceptAsync(verdicts -> Refusals.requireAccepted(verdicts.get(0)), workers);
  }

  public Ledger ledger() {
    return node.ledger();
  }

  public Constants constants() {
    return node.ledger().constants();
  }
}
