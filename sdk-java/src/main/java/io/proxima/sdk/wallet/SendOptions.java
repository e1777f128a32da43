package io.proxima.sdk.wallet;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a wallet's transactions get into the ledger.
 *
 * @param maxFee the highest fee to sign
 * @param fee the fee to pay, or null for the sequencer's minimum
 * @param sequencerId the sequencer to ask first, or null for the node's choice
 * @param validFrom the timestamp, or null for now; a time ahead leaves room to sign offline
 */
public record SendOptions(
    Amount maxFee,
    @Nullable Amount fee,
    @Nullable ChainId sequencerId,
    @Nullable Instant validFrom) {
  /** The node chooses, and the fee is at most 1 PROX. */
  public static final SendOptions DEFAULT = new SendOptions(Amount.prox(1), null, null, null);

  public SendOptions {
    if (fee != null && fee.isGreaterThan(maxFee)) {
      maxFee = fee;
    }
  }

  public SendOptions withMaxFee(Amount value) {
    return new SendOptions(value, fee, sequencerId, validFrom);
  }

  /** Raises the highest fee to it, if need be. */
  public SendOptions withFee(@Nullable Amount value) {
    return new SendOptions(maxFee, value, sequencerId, validFrom);
  }

  public SendOptions withSequencer(@Nullable ChainId value) {
    return new SendOptions(maxFee, fee, value, validFrom);
  }

  public SendOptions withValidFrom(@Nullable Instant value) {
    return new SendOptions(maxFee, fee, sequencerId, value);
  }
}
