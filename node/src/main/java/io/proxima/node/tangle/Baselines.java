package io.proxima.node.tangle;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.environment.Environment;
import io.proxima.node.state.PrunedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes branches fit to build on: hashes and writes a state only when it is first needed. */
final class Baselines {
  private static final int IDLE_SLOTS = 2;

  /** Members are outside the tangle's capacity, so a baseline in constant use starts afresh. */
  private static final int LONGEST_USE_SLOTS = 4;

  private final Environment environment;
  private final BranchStore branches;
  private final BranchWriter writer;
  private final Vertices vertices;
  private final Waiters waiters;
  private final TangleListener listener;
  private final Map<TransactionId, Baseline> inUse = new HashMap<>();
  private final Set<TransactionId> superseded = new HashSet<>();
  private final Set<TransactionId> committing = new HashSet<>();

  Baselines(
      Environment environment,
      BranchStore branches,
      BranchWriter writer,
      Vertices vertices,
      Waiters waiters,
      TangleListener listener) {
    this.environment = environment;
    this.branches = branches;
    this.writer = writer;
    this.vertices = vertices;
    this.waiters = waiters;
    this.listener = listener;
  }

  boolean isCommitted(TransactionId branchId) {
    return !committing.contains(branchId) && branches.stateRoot(branchId).isPresent();
  }

  /**
   * The baseline of a committed branch.
   *
   * @throws PrunedException if its state is gone
   */
  Baseline get(TransactionId branchId) {
    Baseline baseline = inUse.get(branchId);
    if (baseline == null) {
      BranchState state = branches.state(branchId).orElseThrow(PrunedException::new);
      baseline =
          new Baseline(
              branches.branch(branchId).orElseThrow(PrunedException::new),
              state,
              environment.clock().slot());
      inUse.put(branchId, baseline);
    }
    baseline.lastUsedSlot = environment.clock().slot();
    return baseline;
  }

  void record(Branch branch) {
    environment.storage().run(() -> writer.record(branch), () -> {});
  }

  /** Returns false if the branch is not attached, and so cannot be committed. */
  boolean commit(TransactionId branchId) {
    Vertex vertex = vertices.get(branchId);
    Attachment attachment = vertex == null ? null : vertex.uncommittedBranch;
    if (vertex != null && attachment != null) {
      vertex.uncommittedBranch = null;
      committing.add(branchId);
      Branch branch = attachment.branch().orElseThrow();
      List<ValidTransaction> cone = attachment.transactions();
      environment
          .storage()
          .run(() -> writer.commit(branch, cone), created -> committed(branch, cone, created));
    }
    return committing.contains(branchId) || isCommitted(branchId);
  }

  /** Whether a baseline has a committed branch on it, and the slot for rivals of that is over. */
  boolean isSpent(TransactionId baselineId) {
    return superseded.contains(baselineId)
        && baselineId.slot() + IDLE_SLOTS <= environment.clock().slot();
  }

  void dropIdle() {
    long slot = environment.clock().slot();
    inUse.keySet().removeIf(this::isSpent);
    superseded.removeIf(id -> id.slot() + IDLE_SLOTS <= slot);
    inUse
        .values()
        .removeIf(
            baseline ->
                baseline.lastUsedSlot + IDLE_SLOTS <= slot
                    || baseline.firstUsedSlot + LONGEST_USE_SLOTS <= slot);
  }

  private void committed(
      Branch branch, List<ValidTransaction> cone, Optional<List<IdentifiedOutput>> created) {
    committing.remove(branch.id());
    waiters.progressed(branch.id());
    if (created.isEmpty()) {
      return;
    }
    // They are on disk now. Recent milestones stay a little, as they may still be attached.
    boolean catchingUp = branch.slot() + IDLE_SLOTS < environment.clock().slot();
    for (ValidTransaction valid : cone) {
      Vertex vertex = vertices.get(valid.id());
      if (vertex != null && (catchingUp || !valid.id().isSequencer())) {
        vertices.evict(vertex);
        waiters.progressed(vertex.id());
      }
    }
    if (catchingUp) {
      inUse.remove(branch.predecessorId());
    } else {
      superseded.add(requireNonNull(branch.predecessorId()));
    }
    listener.onCommitted(branch, created.get());
  }
}
