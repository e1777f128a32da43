package io.proxima.ledger.builder;

import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import java.util.Optional;

/** What a sequencer publishes in its next output: the same as in its last, unless changed. */
final class SequencerSettings {
  /** A whole sequencer constraint but its frozen coverage, and the ID that an origin lacks. */
  private static final int LARGEST_FIXED_GROWTH = 128;

  String name;
  Amount minimumFee;
  int margin;
  PublicKey vrfKey;

  private final Optional<SequencerConstraint> previous;

  SequencerSettings(Output predecessor, PublicKey controller) {
    previous = predecessor.sequencer();
    name = previous.map(SequencerConstraint::name).orElse("");
    minimumFee = previous.map(SequencerConstraint::minimumFee).orElse(Amount.ZERO);
    margin = previous.map(SequencerConstraint::margin).orElse(SequencerConstraint.DEFAULT_MARGIN);
    vrfKey = previous.map(SequencerConstraint::vrfKey).orElse(controller);
  }

  /** By how many bytes a sequencer output can be larger than its predecessor. */
  static int largestGrowth(Constants constants) {
    return LARGEST_FIXED_GROWTH + constants.maxFreezeEpochs() * FrozenCoverage.ENTRY_LENGTH;
  }

  Output applyTo(Output successor, long slot, FrozenCoverage frozen) {
    long keySlot =
        previous
            .filter(old -> old.vrfKey().equals(vrfKey))
            .map(SequencerConstraint::vrfKeySlot)
            .orElse(Math.max(1, slot));
    SequencerConstraint next =
        new SequencerConstraint(name, minimumFee, margin, vrfKey, keySlot, frozen);
    return previous.isPresent()
        ? successor.with(SequencerConstraint.POSITION, next)
        : successor.inserting(SequencerConstraint.POSITION, next);
  }
}
