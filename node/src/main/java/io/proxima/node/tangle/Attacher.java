package io.proxima.node.tangle;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.environment.Environment;
import io.proxima.node.state.PrunedException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides on the past cones of sequencer transactions, waiting for whatever is not here yet. */
final class Attacher implements Enrolment.Source {
  /** How long a vertex stays after a cone has used it: its slot, and that of the next branch. */
  private static final int SLOTS_IN_USE = 2;

  private final Environment environment;
  private final History history;
  private final Vertices vertices;
  private final Solidifier solidifier;
  private final Baselines baselines;
  private final Waiters waiters;
  private final Verdicts verdicts;
  private final TangleListener listener;

  Attacher(
      Environment environment,
      History history,
      Vertices vertices,
      Solidifier solidifier,
      Baselines baselines,
      Waiters waiters,
      Verdicts verdicts,
      TangleListener listener) {
    this.environment = environment;
    this.history = history;
    this.vertices = vertices;
    this.solidifier = solidifier;
    this.baselines = baselines;
    this.waiters = waiters;
    this.verdicts = verdicts;
    this.listener = listener;
  }

  void attach(Vertex vertex) {
    if (vertex.attached || vertex.awaitingCone || vertex.evicted || vertex.rejection != null) {
      return;
    }
    if (vertex.id().isBranch() && baselines.isCommitted(vertex.id())) {
      vertex.attached = true;
      return;
    }
    Needs needs = new Needs();
    try {
      Baseline baseline = baselineOf(vertex, needs);
      Member member = baseline == null ? null : walk(baseline, needs).enrol(vertex.id());
      if (baseline != null && member != null) {
        complete(vertex, baseline, member);
      } else {
        await(vertex, needs);
      }
    } catch (InvalidTransactionException e) {
      vertex.rejectedForItsCone = vertex.rejection == null;
      verdicts.reject(vertex, e);
    } catch (PrunedException e) {
      // It builds far behind the final branch, where this node can neither judge nor follow it.
      vertices.evict(vertex);
    }
  }

  Enrolment walk(Baseline baseline, Needs needs) {
    return new Enrolment(baseline, environment.constants(), this, needs);
  }

  @Override
  public @Nullable Vertex vertex(TransactionId id, Baseline baseline) {
    Vertex vertex = load(id);
    if (vertex != null) {
      vertex.lastSlot = Math.max(vertex.lastSlot, environment.clock().slot() + SLOTS_IN_USE);
      solidifier.gatherOver(vertex, baseline);
    }
    return vertex;
  }

  @Override
  public boolean isIncluded(TransactionId id, Branch tip) {
    return history.includedBy(id, tip).isPresent();
  }

  @Nullable Vertex load(TransactionId id) {
    Vertex vertex = vertices.get(id);
    ValidTransaction stored = vertex == null ? history.transaction(id).orElse(null) : null;
    if (stored != null) {
      long lastSlot = environment.clock().slot() + SLOTS_IN_USE;
      vertex = new Vertex(stored.transaction(), Origin.STORE, 0, lastSlot);
      vertex.valid = stored;
      vertices.add(vertex);
      waiters.progressed(id);
    }
    return vertex;
  }

  private void complete(Vertex vertex, Baseline baseline, Member member) {
    Cone cone = member.cone != null ? member.cone : baseline.coneOf(member);
    vertex.valid = member.valid;
    Attachment attachment = new Attachment(vertex, baseline, cone);
    vertex.attached = true;
    vertex.lastSlot = environment.clock().slot() + SLOTS_IN_USE;
    if (vertex.id().isBranch()) {
      vertex.uncommittedBranch = attachment;
      baselines.record(attachment.branch().orElseThrow());
      waiters.progressed(vertex.id());
    } else {
      baseline.addMilestone(member, cone);
    }
    listener.onAttached(attachment);
  }

  private void await(Vertex vertex, Needs needs) {
    vertex.awaitingCone = true;
    waiters.await(
        vertex,
        needs.awaited,
        () -> {
          vertex.awaitingCone = false;
          attach(vertex);
        });
    needs.missing.forEach(id -> listener.onMissing(id, vertex));
  }

  private @Nullable Baseline baselineOf(Vertex vertex, Needs needs) {
    TransactionId id = baselineIdOf(vertex, needs);
    if (id == null) {
      return null;
    }
    if (baselines.isCommitted(id)) {
      return baselines.get(id);
    }
    if (baselines.commit(id)) {
      needs.awaited.add(id);
      return null;
    }
    Vertex branch = load(id);
    if (branch == null) {
      needs.lack(id);
    } else if (branch.rejection != null) {
      throw new InvalidTransactionException(Rule.BASELINE, "baseline " + id + " is invalid");
    } else {
      needs.awaited.add(id);
      waiters.soon(() -> attach(branch));
    }
    return null;
  }

  private @Nullable TransactionId baselineIdOf(Vertex vertex, Needs needs) {
    Vertex heir = vertex;
    while (heir.baselineId == null) {
      if (heir.valid == null && heir.rejection != null) {
        throw new InvalidTransactionException(Rule.INVALID_PARENT, heir.id() + " is invalid");
      }
      TransactionId source = baselineSource(heir.transaction());
      if (source.isBranch()) {
        heir.baselineId = source;
      } else {
        heir = load(source);
        if (heir == null) {
          needs.lack(source);
          return null;
        }
      }
    }
    vertex.baselineId = heir.baselineId;
    return heir.baselineId;
  }

  /** A branch's stem predecessor, or the parent from which a milestone inherits its baseline. */
  private static TransactionId baselineSource(Transaction transaction) {
    List<OutputId> inputs = transaction.inputs();
    if (transaction.isBranch()) {
      if (inputs.size() != 2 || !inputs.get(1).transactionId().isBranch()) {
        throw new InvalidTransactionException(Rule.BASELINE, "the branch consumes no stem");
      }
      return inputs.get(1).transactionId();
    }
    TransactionId predecessor = inputs.get(0).transactionId();
    return predecessor.isSequencer() && predecessor.slot() == transaction.slot()
        ? predecessor
        : transaction.endorsements().get(0);
  }
}
