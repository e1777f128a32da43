package io.proxima.node.tangle;

import io.proxima.ledger.Coverage;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.node.Milestone;
import io.proxima.node.branch.Branch;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sequencer transaction whose past cone is valid. */
public final class Attachment {
  private final Vertex vertex;
  private final Branch baseline;
  private final Cone cone;
  private final @Nullable Branch branch;

  /**
   * Completes the verdict.
   *
   * @throws InvalidTransactionException if it is a branch whose stem records other figures
   */
  Attachment(Vertex vertex, Baseline baseline, Cone cone) {
    this.vertex = vertex;
    this.baseline = baseline.branch();
    this.cone = cone;
    this.branch = vertex.id().isBranch() ? checkedBranch(baseline.state().root().hash()) : null;
  }

  public Vertex vertex() {
    return vertex;
  }

  /** For a branch, its stem predecessor. */
  public Branch baseline() {
    return baseline;
  }

  public ChainId sequencerId() {
    return valid().sequencerId().orElseThrow();
  }

  /** Present if the transaction is a branch. */
  public Optional<Branch> branch() {
    return Optional.ofNullable(branch);
  }

  public Amount coverageDelta() {
    return cone.delta();
  }

  public Amount coverage() {
    return vertex.id().isBranch()
        ? Coverage.ofBranch(cone.delta(), baseline.coverage(), vertex.id().slot() - baseline.slot())
        : Coverage.ofMilestone(cone.delta(), baseline.coverage());
  }

  /** What the cone adds to the baseline's ledger, parents first. */
  public List<ValidTransaction> transactions() {
    return cone.stream().map(member -> member.valid).toList();
  }

  public Milestone summary() {
    Transaction transaction = vertex.transaction();
    return new Milestone(
        transaction.id(),
        sequencerId(),
        baseline.id(),
        transaction.inputs().get(0).transactionId(),
        transaction.endorsements(),
        transaction.inputs().size() - (transaction.isBranch() ? 2 : 1),
        coverageDelta(),
        coverage());
  }

  private ValidTransaction valid() {
    return vertex.valid().orElseThrow();
  }

  private Branch checkedBranch(Hash predecessorRoot) {
    Output stemOutput = vertex.transaction().outputs().get(1);
    StemLock stem = stemOutput.stem().orElseThrow();
    expect("coverage delta", stem.coverageDelta(), coverageDelta());
    expect("coverage", stem.coverage(), coverage());
    expect("supply", stem.supply(), baseline.supply().plus(cone.inflation()));
    expect("predecessor's state root", stem.predecessorRoot(), predecessorRoot);
    return Branch.of(
        vertex.id(),
        baseline.id(),
        sequencerId(),
        stemOutput,
        valid().inflation(),
        cone.size(),
        cone.earliestSlot());
  }

  private static void expect(String figure, Object recorded, Object actual) {
    if (!recorded.equals(actual)) {
      throw new InvalidTransactionException(
          Rule.STEM, "the stem records " + recorded + " as its " + figure + ", not " + actual);
    }
  }
}
