package io.proxima.cli.wallet;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.wallet.SendOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who is paid to include a transaction, and how much. */
final class FeeOptions {
  @Option(
      names = "--fee",
      paramLabel = "PROX",
      description = "The fee. By default the sequencer's minimum.")
  private @Nullable Amount fee;

  @Option(
      names = "--max-fee",
      paramLabel = "PROX",
      description = "The highest fee to agree to. By default 1.")
  private Amount maxFee = SendOptions.DEFAULT.maxFee();

  @Option(
      names = "--via",
      paramLabel = "SEQUENCER",
      description = "The sequencer to ask first. By default a live one with the lowest fee.")
  private @Nullable ChainId sequencer;

  SendOptions options() {
    return SendOptions.DEFAULT.withMaxFee(maxFee).withFee(fee).withSequencer(sequencer);
  }
}
