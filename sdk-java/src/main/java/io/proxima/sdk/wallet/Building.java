package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Call;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.model.BuiltTransaction;
import io.proxima.sdk.model.Ledger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all of one sender's build requests share, and the way from their answers to a draft. */
record Building(ProximaClient client, PublicKey sender, SendOptions options) {
  /** Room for clocks that differ, and for the pace after pending inputs. */
  private static final Duration LEEWAY = Duration.ofMinutes(10);

  /** Has the node build, and gives the draft only if it does what the intent says. */
  Draft draft(Call<BuiltTransaction> call, Function<Draft, Intent> intent) {
    Hash ledgerId = ledgerId();
    BuiltTransaction built = client.send(call);
    Draft draft;
    try {
      draft = Draft.parse(Bytes.fromHex(built.unsignedTransaction()));
    } catch (MalformedException | InvalidTransactionException e) {
      throw new UnsafeTransactionException("the node's bytes are unreadable: " + e.getMessage());
    }
    intent.apply(draft).check(draft, sender, options);
    checkTime(draft.timestamp());
    Intent.require(
        draft.signingPayload(ledgerId).toHex().equalsIgnoreCase(built.signingPayload()),
        "the node's signing payload is not that of these bytes on this ledger");
    return draft;
  }

  /** A transaction dated far ahead could be kept, and sent long after it was given up. */
  void checkTime(Timestamp timestamp) {
    Ledger ledger = client.ledger();
    Instant time = ledger.startTime().plusMillis(timestamp.ticks() * ledger.tickMillis());
    Instant now = Instant.now();
    Instant wanted =
        options.validFrom() == null || options.validFrom().isBefore(now)
            ? now
            : options.validFrom();
    Intent.require(
        time.isBefore(wanted.plus(LEEWAY)),
        "it is dated " + time + ": check both machines' clocks");
  }

  /** The chain output that a draft consumes first. */
  Output tip(Draft draft, ChainId chain) {
    return outputOf(chain, firstInput(draft));
  }

  /** It is read from the transaction that made it, whose ID is a hash, so the node cannot lie. */
  Output outputOf(ChainId chain, OutputId id) {
    Transaction maker;
    try {
      String bytes = client.getRawTransaction(id.transactionId().toHex()).transaction();
      maker = Transaction.parse(Bytes.fromHex(bytes).toArray());
    } catch (ApiException | MalformedException | InvalidTransactionException e) {
      if (e instanceof ApiException refusal && refusal.isRetryable()) {
        throw refusal;
      }
      throw new UnsafeTransactionException(
          "this node cannot show the transaction that made the chain's tip: use one with a longer"
              + " history");
    }
    Intent.require(
        maker.id().equals(id.transactionId())
            && id.index() < maker.outputs().size()
            && maker.output(id.index()).chainId().equals(Optional.of(chain)),
        "it does not spend chain " + chain);
    return maker.outputs().get(id.index());
  }

  Intent ending(Draft draft, ChainId chain) {
    // A chain's ID is the hash of its first output's, which needs no further proof.
    if (!ChainId.ofOrigin(firstInput(draft)).equals(chain)) {
      tip(draft, chain);
    }
    return new Intent(List.of(), owner(), ChainConstraint.END, null);
  }

  Intent producing(Output output) {
    return Intent.producing(List.of(output), owner());
  }

  Hash ledgerId() {
    return Hash.fromHex(client.ledger().ledgerId());
  }

  Address owner() {
    return sender.address();
  }

  String key() {
    return sender.toString();
  }

  @Nullable String sequencer() {
    return options.sequencerId() == null ? null : options.sequencerId().toHex();
  }

  @Nullable Amount fee() {
    return options.fee();
  }

  @Nullable Instant validFrom() {
    return options.validFrom();
  }

  private static OutputId firstInput(Draft draft) {
    Intent.require(!draft.inputs().isEmpty(), "it has no inputs");
    return draft.inputs().get(0);
  }
}
