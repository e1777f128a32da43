package io.proxima.sdk.offline;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.model.LedgerTime;
import io.proxima.sdk.model.Sequencer;
import io.proxima.sdk.wallet.SendOptions;
import java.util.Comparator;
import java.util.List;

/**
 * All that building takes from a node. Fetch it once; then {@link #builder} needs no network, and
 * can make covenants and anything else that the ledger allows.
 *
 * @param outputs what the sender owned at the latest branch, which pending transactions may spend
 * @param time the node's clock when they were fetched
 */
public record Materials(
    Ledger ledger,
    PublicKey sender,
    List<IdentifiedOutput> outputs,
    TagAlong tagAlong,
    Timestamp time) {

  public Materials {
    outputs = List.copyOf(outputs);
  }

  /** Chooses the live sequencer with the lowest fee, which must be within the default limit. */
  public static Materials fetch(ProximaClient client, PublicKey sender) {
    Ledger ledger = fetchLedger(client);
    TagAlong tagAlong =
        client.stream(Calls.listSequencers())
            .filter(
                one -> one.live() && !one.minimumFee().isGreaterThan(SendOptions.DEFAULT.maxFee()))
            .min(Comparator.comparing(Sequencer::minimumFee))
            .map(
                cheapest ->
                    new TagAlong(ChainId.fromHex(cheapest.sequencerId()), cheapest.minimumFee()))
            .orElseThrow(
                () -> new ProximaException("no live sequencer has an acceptable fee", null));
    List<IdentifiedOutput> outputs =
        client.stream(Calls.listAddressOutputs(client.format(sender.address())).limit(1000))
            .map(Materials::decode)
            .toList();
    LedgerTime now = client.getLedgerTime();
    return new Materials(ledger, sender, outputs, tagAlong, Timestamp.of(now.slot(), now.tick()));
  }

  /** The node's ledger with its constants and script library, for builders and validators. */
  public static Ledger fetchLedger(ProximaClient client) {
    return Ledger.of(
        Hash.fromHex(client.ledger().ledgerId()),
        client.ledger().startTime(),
        Constants.parse(Bytes.fromHex(client.ledger().encodedConstants()).toArray()),
        client.getLibrary().source());
  }

  /** An output of the API as the builders take it. */
  public static IdentifiedOutput decode(io.proxima.sdk.model.Output output) {
    return new IdentifiedOutput(
        OutputId.fromHex(requireNonNull(output.id(), "an unsigned transaction's output has no ID")),
        Output.parse(Bytes.fromHex(output.bytes()).toArray()));
  }

  public WalletBuilder builder() {
    return builder(time);
  }

  /** For a transaction that is to be submitted later. */
  public WalletBuilder builder(Timestamp validFrom) {
    return new WalletBuilder(ledger, sender, outputs, tagAlong, validFrom);
  }
}
