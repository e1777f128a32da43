package io.proxima.sdk.wallet;

import io.proxima.ledger.value.ChainId;
import org.jspecify.annotations.Nullable;

/**
 * What an owner allows a sequencer. The node never chooses these.
 *
 * @param maxFreezeEpochs the longest freeze, or null for the longest that the ledger allows
 * @param minSharePermille the least share of the inflation to accept, in thousandths
 */
public record DelegationTerms(
    ChainId sequencerId, @Nullable Integer maxFreezeEpochs, int minSharePermille) {
  public static final int DEFAULT_SHARE = 900;

  /** With the longest freeze, for at least 90% of the inflation. */
  public static DelegationTerms of(ChainId sequencerId) {
    return new DelegationTerms(sequencerId, null, DEFAULT_SHARE);
  }
}
