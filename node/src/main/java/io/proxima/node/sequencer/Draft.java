package io.proxima.node.sequencer;

import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.SequencerTerms;
import io.proxima.node.tangle.Baseline;
import io.proxima.node.tangle.ConeDraft;
import io.proxima.node.tangle.Tip;
import java.util.Comparator;
import java.util.Optional;

/** A milestone in the making: its transaction, and its past cone. */
record Draft(
    ChainId sequencerId,
    Baseline baseline,
    IdentifiedOutput predecessor,
    Timestamp timestamp,
    SequencerTerms terms,
    MilestoneBuilder builder,
    ConeDraft cone) {

  /** Collects a tag-along or a payment to the chain, if the ledger and the cone allow it. */
  boolean collect(IdentifiedOutput output) {
    if (builder.mayCollect(output) && cone.consume(output.id())) {
      builder.collect(output);
      return true;
    }
    return false;
  }

  /** Makes the freeze, if the cone allows it. */
  boolean freeze(IdentifiedOutput output, int epochs) {
    if (cone.consume(output.id())) {
      builder.freeze(output, epochs);
      return true;
    }
    return false;
  }

  /**
   * Whether this sequencer has the slot's turn at outputs that any sequencer may take. Two that
   * took the same one could not endorse each other.
   */
  boolean hasTurn() {
    byte[] seed = baseline.branch().id().toArray();
    return baseline.tips().stream()
        .map(Tip::sequencerId)
        .min(Comparator.comparing(id -> Sha256.of(seed, id.toArray())))
        .equals(Optional.of(sequencerId));
  }
}
