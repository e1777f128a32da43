package io.proxima.node.tangle;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.BranchState;
import io.proxima.node.environment.Background;
import io.proxima.node.environment.Environment;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gathers the outputs that a vertex consumes, in whatever order they come, and runs its scripts.
 */
final class Solidifier {
  private static final int CHECKS_PER_TASK = 64;

  private record Job(Vertex vertex, List<Output> consumed) {}

  private final Environment environment;
  private final Vertices vertices;
  private final OutputFinder outputs;
  private final Waiters waiters;
  private final Verdicts verdicts;
  private final TangleListener listener;
  private final List<Job> jobs = new ArrayList<>();

  Solidifier(
      Environment environment,
      Vertices vertices,
      OutputFinder outputs,
      Waiters waiters,
      Verdicts verdicts,
      TangleListener listener) {
    this.environment = environment;
    this.vertices = vertices;
    this.outputs = outputs;
    this.waiters = waiters;
    this.verdicts = verdicts;
    this.listener = listener;
  }

  /** Keeps trying as the vertex's parents arrive. */
  void solidify(Vertex vertex) {
    Set<TransactionId> missing = gather(vertex);
    if (!missing.isEmpty()) {
      vertices.setAwaitingInputs(vertex, true);
      waiters.await(vertex, missing, () -> solidify(vertex));
      if (!vertex.id().isSequencer()) {
        missing.forEach(parent -> listener.onMissing(parent, vertex));
      }
    }
  }

  /** Tries once, and returns the parents still missing. */
  Set<TransactionId> gather(Vertex vertex) {
    return gather(vertex, outputs.latestState(), Map.of());
  }

  /** Tries once over a baseline, whose members may have outlived their vertices. */
  void gatherOver(Vertex vertex, Baseline baseline) {
    gather(vertex, Optional.of(baseline.state()), baseline.membersById);
  }

  private Set<TransactionId> gather(
      Vertex vertex, Optional<BranchState> state, Map<TransactionId, Member> members) {
    if (vertex.valid != null || vertex.rejection != null || vertex.beingChecked || vertex.evicted) {
      return Set.of();
    }
    List<Output> consumed = new ArrayList<>();
    Set<TransactionId> missing = new LinkedHashSet<>();
    try {
      for (OutputId input : vertex.transaction().inputs()) {
        Member producer = members.get(input.transactionId());
        Output output =
            producer == null
                ? outputs.find(input, state)
                : OutputFinder.outputOf(producer.valid.transaction(), input);
        if (output == null) {
          missing.add(input.transactionId());
        } else {
          consumed.add(output);
        }
      }
    } catch (InvalidTransactionException e) {
      verdicts.reject(vertex, e);
      return Set.of();
    }
    if (missing.isEmpty()) {
      if (vertex.awaitingInputs) {
        waiters.progressed(vertex.id());
      }
      vertices.setAwaitingInputs(vertex, false);
      vertex.beingChecked = true;
      jobs.add(new Job(vertex, consumed));
    }
    return missing;
  }

  /** Hands what has become solid to the workers. */
  void flush() {
    List<Job> bulk = new ArrayList<>();
    for (Job job : jobs) {
      if (job.vertex.id().isSequencer()) {
        check(environment.urgent(), List.of(job));
      } else {
        bulk.add(job);
      }
    }
    jobs.clear();
    for (int from = 0; from < bulk.size(); from += CHECKS_PER_TASK) {
      check(environment.bulk(), bulk.subList(from, Math.min(bulk.size(), from + CHECKS_PER_TASK)));
    }
  }

  private void check(Background worker, List<Job> batch) {
    worker.run(
        () -> batch.stream().map(this::verdictOn).toList(),
        verdictsToApply -> verdictsToApply.forEach(Runnable::run));
  }

  private Runnable verdictOn(Job job) {
    try {
      ValidTransaction valid =
          environment.checks().checkWithInputs(job.vertex.transaction(), job.consumed);
      return () -> verdicts.accept(job.vertex, valid);
    } catch (InvalidTransactionException e) {
      return () -> verdicts.reject(job.vertex, e);
    }
  }
}
