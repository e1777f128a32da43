package io.proxima.node.simulation;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.sequencer.Branches;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.sequencer.View;
import io.proxima.node.tangle.Baseline;
import io.proxima.node.tangle.Tip;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Swaps a sequencer's branch for one on its last milestone of the slot's first half. */
final class Omission implements Consumer<Transaction> {
  private final View view;
  private final SequencerSettings settings;
  private @Nullable TransactionId early;

  private Omission(View view, SequencerSettings settings) {
    this.view = view;
    this.settings = settings;
  }

  static View wrap(View view, SequencerSettings settings) {
    return view.withIssuer(new Omission(view, settings));
  }

  @Override
  public void accept(Transaction own) {
    if (own.isBranch()) {
      Baseline baseline = Rollback.baselineOf(view, own);
      Optional<Tip> milestone = Optional.ofNullable(early).flatMap(baseline::milestone);
      Branches.make(view.ledger(), settings, baseline, milestone, own.slot())
          .ifPresent(view.issuer());
      return;
    }
    if (own.timestamp().tick() < Timestamp.TICKS_PER_SLOT / 2) {
      early = own.id();
    }
    view.issuer().accept(own);
  }
}
