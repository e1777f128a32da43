package io.proxima.node.simulation;

import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.consensus.Rank;
import io.proxima.node.sequencer.Branches;
import io.proxima.node.sequencer.Sequencer;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.sequencer.Strategy;
import io.proxima.node.sequencer.View;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Baseline;
import io.proxima.node.tangle.Vertex;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Plays honestly, and also puts a milestone and then a branch on a rival of each baseline. */
final class Equivocation implements Strategy {
  private static final int TICK = 48;

  private final View view;
  private final SequencerSettings settings;
  private final Sequencer honest;
  private @Nullable Branch rival;
  private @Nullable TransactionId milestone;

  Equivocation(View view, SequencerSettings settings) {
    this.view = view;
    this.settings = settings;
    this.honest = new Sequencer(view, settings);
  }

  @Override
  public void onTick() {
    honest.onTick();
    Timestamp now = view.now();
    if (rival != null && rival.slot() < now.slot()) {
      branchOn(rival, now.slot());
      rival = null;
      milestone = null;
    } else if (rival == null && now.tick() == TICK) {
      Branch latest = view.forkChoice().latest();
      rival =
          view.history().branchesOf(now.slot()).stream()
              .filter(branch -> !branch.equals(latest))
              .max(Comparator.comparing(Rank::of))
              .filter(branch -> view.tangle().commit(branch.id()))
              .orElse(null);
    } else if (rival != null && milestone == null && view.tangle().isCommitted(rival.id())) {
      milestoneOn(rival, now);
    }
  }

  @Override
  public void onReleased(Vertex vertex) {
    honest.onReleased(vertex);
  }

  @Override
  public void onAttached(Attachment attachment) {
    honest.onAttached(attachment);
  }

  private void milestoneOn(Branch baseline, Timestamp now) {
    IdentifiedOutput tip =
        view.tangle().baseline(baseline).state().chainTip(settings.chainId()).orElseThrow();
    MilestoneBuilder builder =
        new MilestoneBuilder(view.ledger(), settings.controller().publicKey(), tip, now);
    if (!tip.id().transactionId().equals(baseline.id())) {
      builder.endorse(baseline.id());
    }
    Transaction second = builder.build().sign(view.ledger(), settings.controller());
    milestone = second.id();
    view.issuer().accept(second);
  }

  private void branchOn(Branch branch, long slot) {
    if (milestone != null) {
      Baseline baseline = view.tangle().baseline(branch);
      Branches.make(view.ledger(), settings, baseline, baseline.milestone(milestone), slot)
          .ifPresent(view.issuer());
    }
  }
}
