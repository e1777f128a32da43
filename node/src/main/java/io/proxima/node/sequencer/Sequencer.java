package io.proxima.node.sequencer;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.branch.Branch;
import io.proxima.node.state.PrunedException;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tip;
import io.proxima.node.tangle.Vertex;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The honest strategy: on one baseline a slot, milestones that gather the most coverage; at the
 * slot's edge, a branch on the best of them.
 */
public final class Sequencer implements Strategy {
  private static final Logger LOG = LoggerFactory.getLogger(Sequencer.class);

  /** A branch this late could no longer gather anyone; the next edge is soon. */
  private static final int LAST_BRANCH_TICK = 96;

  private static final int LAST_MILESTONE_GRACE_TICKS = 12;

  /** Across this gap a branch's coverage delta is discounted to under 1%, whatever it builds on. */
  private static final int HARMLESS_GAP = 8;

  private final View view;
  private final SequencerSettings settings;
  private final Vote vote;
  private final TagAlongs tagAlongs;
  private final Sweeps sweeps;
  private final Freezes freezes;
  private final Releases releases;
  private final Withdrawals withdrawals;
  private final List<Duty> duties;

  /** What it published in this slot before a restart is lost, and must not be contradicted. */
  private final long interruptedSlot;

  private volatile SequencerTerms terms;
  private @Nullable Round round;
  private @Nullable TransactionId unattached;
  private @Nullable String complaint;
  private long lastSlot;

  public Sequencer(View view, SequencerSettings settings) {
    this.view = view;
    this.settings = settings;
    this.terms = settings.terms();
    vote = new Vote(view.environment().store(), settings.chainId());
    interruptedSlot = vote.slot();
    tagAlongs = new TagAlongs(view, settings);
    sweeps = new Sweeps(view.constants(), settings.chainId());
    freezes = new Freezes(view.constants(), settings.chainId());
    releases = new Releases(view, settings.chainId());
    withdrawals = new Withdrawals(view);
    IdleFreezes idle = new IdleFreezes(view.constants());
    duties = List.of(releases, withdrawals, tagAlongs, freezes, sweeps, idle);
  }

  public ChainId id() {
    return settings.chainId();
  }

  /** Any thread may read and set the terms. */
  public SequencerTerms terms() {
    return terms;
  }

  public void setTerms(SequencerTerms newTerms) {
    terms = newTerms;
  }

  /** Completes {@code done} with the milestone that paid, once that is final. */
  public void withdraw(Address to, Amount amount, CompletableFuture<TransactionId> done) {
    withdrawals.request(to, amount, done);
  }

  /** Throws IllegalArgumentException unless it is the owner's request for an output frozen here. */
  public void requestRelease(ReleaseRequest request) {
    Optional<String> problem = releases.request(request);
    if (problem.isPresent()) {
      throw new IllegalArgumentException(problem.get());
    }
  }

  @Override
  public void onTick() {
    Timestamp now = view.now();
    if (now.slot() != lastSlot) {
      lastSlot = now.slot();
      tagAlongs.dropLapsed();
    }
    boolean waiting =
        unattached != null
            && (unattached.slot() == now.slot() || now.tick() < LAST_MILESTONE_GRACE_TICKS);
    if (waiting || !view.isSynced().getAsBoolean()) {
      return;
    }
    unattached = null;
    Branch latest = view.forkChoice().latest();
    try {
      if (latest.slot() < now.slot()) {
        issueBranch(now, latest);
      } else if (latest.slot() == now.slot()) {
        issueMilestone(now, latest);
      }
    } catch (IllegalArgumentException | PrunedException e) {
      complain("cannot build: " + e.getMessage());
    }
  }

  @Override
  public void onReleased(Vertex vertex) {
    if (vertex.origin().isLive()) {
      onPendingAgain(vertex.valid().orElseThrow());
    }
  }

  @Override
  public void onPendingAgain(ValidTransaction valid) {
    List<Output> outputs = valid.transaction().outputs();
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      if (output.tagAlong().filter(lock -> lock.target().equals(id())).isPresent()) {
        tagAlongs.offer(new IdentifiedOutput(valid.id().output(i), output), valid);
        output.releaseRequest().ifPresent(releases::request);
      }
    }
  }

  @Override
  public void onCovenants(List<IdentifiedOutput> outputs) {
    outputs.forEach(sweeps::watch);
    outputs.forEach(freezes::watch);
  }

  @Override
  public void onAttached(Attachment attachment) {
    if (attachment.vertex().id().equals(unattached)) {
      unattached = null;
    }
  }

  @Override
  public void onRejected(Vertex vertex) {
    if (vertex.id().equals(unattached)) {
      unattached = null;
      complain("built an invalid milestone: " + vertex.rejection().orElseThrow().getMessage());
    } else if (vertex.id().isBranch()
        && vertex.transaction().senderKey().equals(settings.controller().publicKey())
        && vertex.origin().equals(Origin.SEQUENCER)) {
      complain("built an invalid branch: " + vertex.rejection().orElseThrow().getMessage());
    }
  }

  private void issueMilestone(Timestamp now, Branch latest) {
    if (latest.slot() > vote.slot()) {
      round = null;
      Optional<IdentifiedOutput> tip = ownTip(latest);
      vote.forMilestones(latest);
      tip.ifPresent(rooted -> round = new Round(view, settings, duties, latest, rooted));
    }
    if (round != null && round.branch.slot() == now.slot() && mayBuildOn(round.branch, latest)) {
      round
          .next(now, terms)
          .ifPresent(
              milestone -> {
                unattached = milestone.id();
                view.issuer().accept(milestone);
              });
    }
  }

  private void issueBranch(Timestamp now, Branch latest) {
    long slot = now.slot();
    if (slot <= vote.branchSlot()
        || (interruptedSlot >= 0 && slot <= interruptedSlot + 1)
        || now.tick() > LAST_BRANCH_TICK) {
      return;
    }
    Branch baseline = baselineForBranch(slot, latest).orElse(null);
    if (baseline == null || ownTip(baseline).isEmpty()) {
      return;
    }
    Optional<Tip> milestone =
        round != null && round.branch.id().equals(baseline.id()) ? round.best() : Optional.empty();
    vote.forBranch(baseline, slot);
    Branches.make(view.ledger(), settings, view.tangle().baseline(baseline), milestone, slot)
        .ifPresent(view.issuer());
  }

  /** The latest branch, unless the sequencer's capital already stands on another of its slot. */
  private Optional<Branch> baselineForBranch(long slot, Branch latest) {
    if (latest.slot() > vote.slot()) {
      return Optional.of(latest);
    }
    return vote.baseline()
        .flatMap(view.history()::branch)
        .filter(voted -> voted.slot() < slot && mayBuildOn(voted, latest))
        .or(() -> Optional.of(latest).filter(any -> slot - latest.slot() >= HARMLESS_GAP));
  }

  private boolean mayBuildOn(Branch baseline, Branch latest) {
    return baseline.id().equals(latest.id()) || view.forkChoice().mayFollow(baseline);
  }

  /** The chain's output in a branch's state, if this sequencer can build on it. */
  private Optional<IdentifiedOutput> ownTip(Branch branch) {
    Optional<IdentifiedOutput> tip = view.tangle().baseline(branch).state().chainTip(id());
    Amount least = view.constants().minSequencerBalance();
    if (tip.isEmpty()) {
      complain("waits for its chain " + id() + " to appear in the ledger");
    } else if (!tip.get()
        .output()
        .lock()
        .equals(new AddressLock(settings.controller().address()))) {
      complain("has a key that does not control chain " + id());
    } else if (tip.get().amount().isLessThan(least)) {
      complain("needs at least " + least.toProx() + " PROX on its chain");
    } else {
      return tip;
    }
    return Optional.empty();
  }

  private void complain(String problem) {
    if (!problem.equals(complaint)) {
      complaint = problem;
      LOG.warn("Sequencer {} {}", settings.name(), problem);
    }
  }
}
