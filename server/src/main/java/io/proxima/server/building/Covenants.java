package io.proxima.server.building;

import io.proxima.explorer.query.OutputState;
import io.proxima.explorer.status.Funds;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.rpc.model.BuildCovenantSpendRequestJson;
import io.proxima.rpc.model.BuildCustomTransactionRequestJson;
import io.proxima.rpc.model.BuiltTransactionJson;
import io.proxima.rpc.model.CustomInputJson;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds transactions whose inputs the caller names. */
final class Covenants {
  private final Services services;
  private final Drafts drafts;

  Covenants(Services services, Drafts drafts) {
    this.services = services;
    this.drafts = drafts;
  }

  CompletableFuture<BuiltTransactionJson> custom(
      Order order, BuildCustomTransactionRequestJson request) {
    CustomOutputs maker = new CustomOutputs(services.notation(), order.sender().address());
    List<Output> outputs = ApiException.readingEach("outputs", request.outputs(), maker::output);
    List<CustomInputJson> inputs = Objects.requireNonNullElse(request.inputs(), List.of());
    List<OutputId> ids = inputs.stream().map(input -> OutputId.fromHex(input.outputId())).toList();
    return services
        .node()
        .outputs(ids)
        .thenComposeAsync(
            known -> {
              List<IdentifiedOutput> named =
                  ApiException.readingEach("inputs", ids, id -> unspent(id, known));
              Consumer<WalletBuilder> steps =
                  wallet -> {
                    for (int i = 0; i < named.size(); i++) {
                      wallet.spend(named.get(i), bytes(inputs.get(i).unlockData()));
                    }
                    outputs.forEach(wallet::produce);
                  };
              return drafts.withFunds(
                  order, null, funds -> drafts.pay(order, beside(ids, funds), steps).build());
            },
            services.workers());
  }

  /**
   * It draws on no other funds, so building it again with cosignatures gives the same transaction.
   */
  CompletableFuture<BuiltTransactionJson> spend(
      Order order, BuildCovenantSpendRequestJson request) {
    OutputId id = OutputId.fromHex(request.outputId());
    Address to =
        Objects.requireNonNullElse(
            services.notation().optionalAddress("to", request.to()), order.sender().address());
    Bytes unlockData = unlockData(request);
    return services
        .node()
        .outputs(List.of(id))
        .thenApplyAsync(
            known -> {
              WalletBuilder wallet =
                  drafts.wallet(order, List.of()).spend(unspent(id, known), unlockData);
              return drafts.describe(wallet.sweep(to)).build();
            },
            services.workers());
  }

  static Cosignature cosignature(String publicKey, String signature) {
    return new Cosignature(PublicKey.fromHex(publicKey), Bytes.fromHex(signature));
  }

  static Bytes bytes(@Nullable String hex) {
    return hex == null ? Bytes.EMPTY : Bytes.fromHex(hex);
  }

  private static Bytes unlockData(BuildCovenantSpendRequestJson request) {
    if (request.cosignatures() == null || request.cosignatures().isEmpty()) {
      return bytes(request.unlockData());
    }
    if (request.unlockData() != null) {
      throw ApiException.invalidParameter(
          "cosignatures", "cannot be given together with unlockData");
    }
    return Cosignature.unlockData(
        request.cosignatures().stream()
            .map(json -> cosignature(json.publicKey(), json.signature()))
            .toList());
  }

  private IdentifiedOutput unspent(OutputId id, Map<OutputId, Output> known) {
    Output output = known.get(id);
    if (output == null) {
      throw ApiException.notFound("this node knows no output " + id).within("outputId");
    }
    Optional<TransactionId> spender = stateOf(id).flatMap(OutputState::spentBy);
    if (spender.isPresent()) {
      throw new ApiException(ErrorCode.CANNOT_BUILD, "it is spent by " + spender.get())
          .within("outputId");
    }
    return new IdentifiedOutput(id, output);
  }

  /**
   * Naming a pending transaction's input replaces that transaction, whose change is then no money.
   */
  private Funds beside(List<OutputId> named, Funds funds) {
    if (named.stream().noneMatch(funds.spentByPending()::contains)) {
      return funds;
    }
    List<IdentifiedOutput> settled =
        funds.outputs().stream().filter(output -> stateOf(output.id()).isPresent()).toList();
    Amount total = settled.stream().map(IdentifiedOutput::amount).reduce(Amount.ZERO, Amount::plus);
    return new Funds(
        funds.branch(), settled, total, settled.size(), funds.spentByPending(), funds.chainTip());
  }

  private Optional<OutputState> stateOf(OutputId id) {
    return services.explorer().outputs().find(id, At.LATEST).value();
  }
}
