package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.explorer.query.OutputState;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.Spending;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.server.building.TagAlongs;
import io.proxima.server.operation.SequencerOperations;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.spec.TextFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The two steps of making a transaction that need a node. */
record OnlineConstruction(Services services, TagAlongs tagAlongs) {
  CompletableFuture<ObjectNode> metadata(Field request) {
    Field options =
        request.get("options").withOnly("inputs", "sequencer_id", "valid_from", "max_fee");
    Field asked = options.get("valid_from");
    Timestamp validFrom =
        TagAlongs.validFrom(services, asked.path(), asked.optional(Field::time).orElse(null));
    Sequencer sequencer = sequencer(options.get("sequencer_id"));
    Amount fee = sequencer.terms().minimumFee();
    ObjectNode terms =
        Models.object()
            .put("sequencer_id", sequencer.id().toHex())
            .put("minimum_fee", fee.toString())
            .put("valid_from", services.notation().time(validFrom));
    options
        .get("max_fee")
        .optional(Field::units)
        .ifPresent(most -> terms.put("max_fee", most.toString()));
    ObjectNode answer =
        Models.object("metadata", terms)
            .set("suggested_fee", Models.array(List.of(Models.amount(fee.units()))));
    if (!options.get("inputs").isPresent()) {
      return CompletableFuture.completedFuture(answer);
    }
    Intent intent = Intent.read(options.get("inputs"), services.notation());
    return services
        .node()
        .outputs(intent.coins().stream().map(Intent.Coin::id).toList())
        .thenApplyAsync(
            known -> {
              intent
                  .coins()
                  .forEach(coin -> check(coin, known.get(coin.id()), intent.sender(), validFrom));
              return answer;
            },
            services.workers());
  }

  CompletableFuture<ObjectNode> submit(Field request) {
    Transaction transaction = Envelope.readSigned(request.get("signed_transaction")).transaction();
    return services
        .submit(transaction)
        .thenApply(
            accepted ->
                Models.object(
                    "transaction_identifier", Models.transactionIdentifier(transaction.id())));
  }

  private Sequencer sequencer(Field wish) {
    if (wish.isPresent()) {
      return SequencerOperations.latest(
          services.explorer(), wish.path(), wish.as(TextFormat.HEX32, hex -> hex));
    }
    return tagAlongs.anyCheapest();
  }

  /** A pending spend is no obstacle: spending the same coins again is the safe way to retry. */
  private void check(
      Intent.Coin coin, @Nullable Output output, Address sender, Timestamp validFrom) {
    Optional<TransactionId> spender =
        services
            .explorer()
            .outputs()
            .find(coin.id(), At.LATEST)
            .value()
            .flatMap(OutputState::spentBy);
    if (spender.isPresent()) {
      throw unusable(coin, "was spent by " + spender.get());
    }
    if (output == null) {
      throw new ApiException(ErrorCode.UNKNOWN_INPUT, "this node knows no coin " + coin.id());
    }
    if (!Account.named(output).equals(Optional.of(coin.account(sender)))) {
      throw unusable(coin, "is of another account");
    }
    if (!output.amount().equals(coin.amount())) {
      throw unusable(coin, "holds " + output.amount() + ", not " + coin.amount());
    }
    if (!Spending.isFree(output, sender, validFrom.slot())) {
      throw unusable(coin, "is still locked");
    }
  }

  private static ApiException unusable(Intent.Coin coin, String reason) {
    return new ApiException(ErrorCode.CANNOT_BUILD, "coin " + coin.id() + " " + reason);
  }
}
