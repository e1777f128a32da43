package io.proxima.node.sequencer;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.admission.PendingPool;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.consensus.ForkChoice;
import io.proxima.node.environment.Environment;
import io.proxima.node.tangle.Tangle;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What any token holder with a node can see and do.
 *
 * @param isSynced false while building could extend a lineage that the network has left
 * @param issuer sends a transaction the way that any other takes
 */
public record View(
    Environment environment,
    Tangle tangle,
    ForkChoice forkChoice,
    History history,
    PendingPool pending,
    BooleanSupplier isSynced,
    Consumer<Transaction> issuer) {

  public View withIssuer(Consumer<Transaction> other) {
    return new View(environment, tangle, forkChoice, history, pending, isSynced, other);
  }

  public Ledger ledger() {
    return environment.ledger();
  }

  public Constants constants() {
    return environment.constants();
  }

  public Timestamp now() {
    return environment.clock().now();
  }

  BranchState latestState() {
    return history.state(forkChoice.latest().id()).orElseThrow();
  }

  boolean isIncluded(TransactionId id, Branch tip) {
    return history.includedBy(id, tip).isPresent();
  }

  Branch finalBranch() {
    return history.branch(history.head().finalAt(Theta.DEFAULT)).orElseThrow();
  }
}
