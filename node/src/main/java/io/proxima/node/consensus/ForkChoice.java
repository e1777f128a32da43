package io.proxima.node.consensus;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.NodeListener;
import io.proxima.node.branch.Ancestry;
import io.proxima.node.branch.Anchor;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.Finality;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Theta;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Tangle;
import io.proxima.node.tangle.TangleListener;
import io.proxima.node.tangle.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows the best branch that keeps both the final branch and the anchor. The latest branch always
 * descends from those two.
 */
public final class ForkChoice implements TangleListener {
  private static final Logger LOG = LoggerFactory.getLogger(ForkChoice.class);

  private final Tangle tangle;
  private final BranchStore branches;
  private final Ancestry ancestry;
  private final Candidates candidates;
  private final Checkpoints checkpoints;
  private final NodeListener events;
  private final List<LineageListener> listeners = new ArrayList<>();
  private Head head;
  private Anchor anchor;
  private boolean undecided = true;
  private long finalityBreaks;

  public ForkChoice(
      LedgerClock clock,
      Tangle tangle,
      BranchStore branches,
      Checkpoints checkpoints,
      NodeListener events) {
    this.tangle = tangle;
    this.branches = branches;
    this.ancestry = new Ancestry(branches);
    this.candidates = new Candidates(clock);
    this.checkpoints = checkpoints;
    this.events = events;
    this.head = branches.head();
    this.anchor = branches.storedAnchor();
  }

  public void addListener(LineageListener listener) {
    listeners.add(listener);
  }

  /** It may be a moment ahead of the head on disk. */
  public Branch latest() {
    return head.latest();
  }

  public Anchor anchor() {
    return anchor;
  }

  public long finalityBreaks() {
    return finalityBreaks;
  }

  /** Whether a branch descends from the final branch and the anchor. */
  public boolean mayFollow(Branch branch) {
    return ancestry
        .fork(branch, latest())
        .filter(fork -> fork.slot() >= Math.max(finalSlot(), anchor.baseline().slot()))
        .isPresent();
  }

  /** A branch is on its way through validation, so its slot should not be decided without it. */
  public void expect(TransactionId branchId) {
    candidates.expect(branchId);
  }

  /** Considers a branch that was committed before, such as one on disk at a restart. */
  public void consider(Branch branch) {
    candidates.add(branch);
    undecided = true;
  }

  @Override
  public void onAttached(Attachment attachment) {
    attachment
        .branch()
        .ifPresentOrElse(
            this::consider,
            () -> candidates.noteActive(attachment.sequencerId(), attachment.baseline().slot()));
    if (attachment.baseline().isMajority(attachment.coverageDelta())) {
      considerAnchor(attachment);
    }
  }

  @Override
  public void onRejected(Vertex vertex) {
    candidates.giveUp(vertex.id());
  }

  @Override
  public void onCommitted(Branch branch, List<IdentifiedOutput> created) {
    undecided = true;
  }

  public void onSlot() {
    candidates.dropOld();
  }

  /** Moves to the best branch if anything has changed, committing it first if need be. */
  public void decide() {
    if (!candidates.settle() && !undecided) {
      return;
    }
    undecided = false;
    for (Branch candidate : candidates.above(latest())) {
      boolean followable = mayFollow(candidate);
      if (!followable && !outweighsFinality(candidate)) {
        continue;
      }
      if (!tangle.commit(candidate.id())) {
        candidates.remove(candidate);
      } else {
        if (tangle.isCommitted(candidate.id())) {
          follow(candidate, followable);
        }
        return;
      }
    }
  }

  private void follow(Branch branch, boolean keepsFinality) {
    if (!keepsFinality) {
      TransactionId abandoned = head.finalAt(Theta.DEFAULT);
      LOG.error(
          "FINALITY BROKEN: leaving final branch {} for the heavier final lineage of {}. "
              + "A large share of the supply has built on both.",
          abandoned,
          branch.id());
      finalityBreaks++;
      anchor = new Anchor(ancestry.fork(branch, latest()).orElseThrow(), Optional.empty());
      checkpoints.afterNext(() -> events.onFinalityBroken(abandoned, branch.id()));
    }
    moveTo(branch);
  }

  /** Whether a lineage that lacks the final branch is itself final beyond the fork. */
  private boolean outweighsFinality(Branch tip) {
    return Theta.DEFAULT.isReachedBy(tip.coverage(), tip.supply())
        && ancestry
            .fork(tip, latest())
            .filter(fork -> fork.slot() < finalSlot())
            .filter(fork -> Theta.DEFAULT.isReachedBy(Finality.beta(tip, fork), tip.supply()))
            .isPresent();
  }

  /**
   * Two baselines of one slot can both have a majority: after a split into equal halves, inflation
   * tips each half over in its own lineage. Rank then decides, or neither half would ever yield.
   */
  private void considerAnchor(Attachment proof) {
    Branch baseline = proof.baseline();
    Branch current = anchor.baseline();
    if (baseline.slot() < current.slot()
        || (baseline.slot() == current.slot() && !Rank.of(baseline).isAbove(Rank.of(current)))) {
      return;
    }
    Branch fork = ancestry.fork(baseline, latest()).orElse(null);
    boolean onLineage = fork != null && fork.id().equals(baseline.id());
    if (fork == null || (!onLineage && fork.slot() < finalSlot())) {
      return;
    }
    anchor = new Anchor(baseline, Optional.of(proof.vertex().id()));
    if (proof.branch().isPresent()) {
      tangle.commit(proof.vertex().id());
    } else {
      checkpoints.keep(proof.transactions());
    }
    undecided = true;
    if (onLineage) {
      checkpoints.save(head, anchor);
    } else {
      moveTo(baseline);
    }
  }

  private void moveTo(Branch tip) {
    Branch fork = ancestry.fork(tip, latest()).orElseThrow();
    List<Branch> reverted = ancestry.between(fork, latest());
    List<Branch> applied = ancestry.between(fork, tip);
    Finality finality = head.finality().revertTo(fork);
    for (Branch branch : applied) {
      finality = finality.advance(branch, undisputedSlot(branch), ancestry);
    }
    head = new Head(tip, finality);
    checkpoints.save(head, anchor);
    listeners.forEach(listener -> listener.onMoved(reverted, applied));
  }

  /**
   * The slot of the newest branch that a branch shares with all its rivals that have a majority.
   */
  private long undisputedSlot(Branch branch) {
    return Stream.concat(candidates.ofSlot(branch.slot()), storedRivals(branch))
        .filter(ForkChoice::hasMajority)
        .mapToLong(rival -> ancestry.fork(rival, branch).map(Branch::slot).orElse(0L))
        .min()
        .orElse(branch.slot());
  }

  /** Only when the lineage changes in the past can a rival have left the candidates. */
  private Stream<Branch> storedRivals(Branch branch) {
    return branch.slot() <= latest().slot()
        ? branches.branchesOf(branch.slot()).stream()
        : Stream.empty();
  }

  private static boolean hasMajority(Branch branch) {
    long gap = branch.slot() - requireNonNull(branch.predecessorId()).slot();
    return branch.isMajority(branch.coverageDelta().shiftRight(gap - 1));
  }

  private long finalSlot() {
    return head.finalAt(Theta.DEFAULT).slot();
  }
}
