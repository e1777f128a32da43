package io.proxima.node.tangle;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.state.PrunedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what an output is, which its ID fixes whether it is spent or not. Safe for any thread. */
public final class OutputFinder {
  private final Vertices vertices;
  private final History history;

  public OutputFinder(Vertices vertices, History history) {
    this.vertices = vertices;
    this.history = history;
  }

  public Optional<BranchState> latestState() {
    return history.state(history.head().latest().id());
  }

  /**
   * Looks in memory, in a state and on disk. A producer in memory counts once it is solid, or one
   * transaction with made-up inputs could fund any number of others.
   *
   * @throws InvalidTransactionException if the producer is known and has no such output
   */
  public @Nullable Output find(OutputId id, Optional<BranchState> state) {
    Vertex vertex = vertices.get(id.transactionId());
    if (vertex != null) {
      Output output = outputOf(vertex.transaction(), id);
      if (vertex.isSolid()) {
        return output;
      }
    }
    Output unspent = unspentIn(state, id);
    return unspent != null
        ? unspent
        : history
            .transaction(id.transactionId())
            .map(stored -> outputOf(stored.transaction(), id))
            .orElse(null);
  }

  /** Leaves out the outputs that the node does not know. */
  public Map<OutputId, Output> findAll(List<OutputId> ids) {
    Optional<BranchState> state = latestState();
    Map<OutputId, Output> found = new HashMap<>();
    for (OutputId id : ids) {
      try {
        found.computeIfAbsent(id, unused -> find(id, state));
      } catch (InvalidTransactionException e) {
        found.remove(id);
      }
    }
    return found;
  }

  public static @Nullable Output unspentIn(Optional<BranchState> state, OutputId id) {
    try {
      return state.flatMap(unspent -> unspent.output(id)).orElse(null);
    } catch (PrunedException e) {
      return null;
    }
  }

  static Output outputOf(Transaction producer, OutputId id) {
    List<Output> outputs = producer.outputs();
    if (id.index() >= outputs.size()) {
      throw new InvalidTransactionException(
          Rule.MISSING_OUTPUT, "transaction " + producer.id() + " has no output " + id.index());
    }
    return outputs.get(id.index());
  }
}
