package io.proxima.node;

import io.proxima.ledger.value.Amount;
import java.util.Optional;

/**
 * What a sequencer asks for its work.
 *
 * @param minimumFee the smallest tag-along fee that it takes from strangers
 * @param marginPerMille the part of a delegation's inflation that it keeps
 * @param feelessFrom a transaction that moves more than this needs no fee
 * @param freezesIdle whether it freezes idle outputs compulsorily
 */
public record SequencerTerms(
    Amount minimumFee, int marginPerMille, Optional<Amount> feelessFrom, boolean freezesIdle) {
  public SequencerTerms {
    if (marginPerMille < 0 || marginPerMille > 1000) {
      throw new IllegalArgumentException(
          "the margin must be between 0 and 1000 per mille, not " + marginPerMille);
    }
  }

  /** A fee of 0.001 PROX and a margin of 5%. */
  public static SequencerTerms defaults() {
    return new SequencerTerms(Amount.of(1_000), 50, Optional.empty(), false);
  }

  public SequencerTerms withFreezesIdle(boolean freezes) {
    return new SequencerTerms(minimumFee, marginPerMille, feelessFrom, freezes);
  }
}
