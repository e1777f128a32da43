package io.proxima.node.simulation;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.sequencer.Branches;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.sequencer.View;
import io.proxima.node.tangle.Baseline;
import io.proxima.node.tangle.Tip;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Swaps a sequencer's branches for ones on an ever older cone that covered most of the supply. */
final class Rollback implements Consumer<Transaction> {
  private record Kept(Baseline baseline, Tip milestone) {}

  private final View view;
  private final SequencerSettings settings;
  private @Nullable Kept kept;
  private @Nullable TransactionId keptUnder;

  private Rollback(View view, SequencerSettings settings) {
    this.view = view;
    this.settings = settings;
  }

  static View wrap(View view, SequencerSettings settings) {
    return view.withIssuer(new Rollback(view, settings));
  }

  static Baseline baselineOf(View view, Transaction branch) {
    TransactionId predecessor = branch.inputs().get(1).transactionId();
    return view.tangle().baseline(view.history().branch(predecessor).orElseThrow());
  }

  @Override
  public void accept(Transaction own) {
    if (own.isBranch() && kept != null) {
      Branches.make(view.ledger(), settings, kept.baseline, Optional.of(kept.milestone), own.slot())
          .ifPresent(view.issuer());
      return;
    }
    if (own.isBranch()) {
      Baseline baseline = baselineOf(view, own);
      kept =
          baseline
              .milestone(own.inputs().get(0).transactionId())
              .filter(tip -> baseline.branch().isMajority(tip.coverageDelta()))
              .map(tip -> new Kept(baseline, tip))
              .orElse(null);
      keptUnder = own.id();
    } else if (keptUnder != null) {
      // Writing that branch keeps the cone's transactions on disk, whoever wins the slot.
      view.tangle().commit(keptUnder);
    }
    view.issuer().accept(own);
  }
}
