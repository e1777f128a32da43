package io.proxima.server.building;

import io.proxima.explorer.status.Funds;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.BuildException;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.builder.WalletTransaction;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.ChainId;
import io.proxima.rpc.model.BuiltTransactionJson;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What all builders share: the sender's funds, the tag-along, the timestamp and a last check. */
final class Drafts {
  private final Services services;
  private final Ledger ledger;
  private final TagAlongs tagAlongs;

  Drafts(Services services) {
    this.services = services;
    this.ledger = services.ledger();
    this.tagAlongs = new TagAlongs(services.explorer());
  }

  /** Lets the steps say what the transaction does, and pays for it from the sender's funds. */
  CompletableFuture<BuiltTransactionJson> build(Order order, Consumer<WalletBuilder> steps) {
    return withFunds(order, null, funds -> pay(order, funds, steps).build());
  }

  /** The same, for steps on a chain's tip as it is after the sender's pending transactions. */
  CompletableFuture<BuiltTransactionJson> move(
      Order order, String chainId, BiConsumer<WalletBuilder, IdentifiedOutput> steps) {
    return withFunds(
        order,
        ChainId.fromHex(chainId),
        funds -> {
          IdentifiedOutput tip =
              funds
                  .chainTip()
                  .orElseThrow(
                      () ->
                          ApiException.notFound("there is no chain " + chainId).within("chainId"));
          return pay(order, funds, wallet -> steps.accept(wallet, tip)).build();
        });
  }

  <T> CompletableFuture<T> withFunds(Order order, @Nullable ChainId chain, Function<Funds, T> use) {
    return services
        .explorer()
        .funds()
        .of(order.sender().address(), ledger.constants().maxInputs(), chain)
        .thenApplyAsync(use, services.workers());
  }

  BuiltTransactionJson.Builder pay(Order order, Funds funds, Consumer<WalletBuilder> steps) {
    return describe(funded(order, funds, steps));
  }

  WalletTransaction funded(Order order, Funds funds, Consumer<WalletBuilder> steps) {
    try {
      return attempt(order, funds.outputs(), steps);
    } catch (BuildException e) {
      if (funds.count() <= funds.outputs().size()) {
        throw e;
      }
      // The builder saw only the largest outputs. Would the funds do if they were in one?
      Output swept = Outputs.address(order.sender().address(), funds.total());
      attempt(order, List.of(new IdentifiedOutput(funds.outputs().get(0).id(), swept)), steps);
      throw new ApiException(
          ErrorCode.TOO_MANY_INPUTS,
          "the funds are spread over %d outputs, and one transaction cannot take enough of them: join them with buildSweep first"
              .formatted(funds.count()));
    }
  }

  WalletBuilder wallet(Order order, List<IdentifiedOutput> funds) {
    TagAlong tagAlong = tagAlongs.choose(order.tagAlongSequencerId(), order.fee());
    return new WalletBuilder(
        ledger,
        order.sender(),
        funds,
        tagAlong,
        TagAlongs.validFrom(services, "validFrom", order.validFrom()));
  }

  /** Runs the scripts, so that a wrong secret or a broken covenant shows before anyone signs. */
  BuiltTransactionJson.Builder describe(WalletTransaction built) {
    UnsignedTransaction unsigned = built.unsigned();
    List<Integer> multisignatures =
        IntStream.range(0, built.inputs().size())
            .filter(input -> built.inputs().get(input).output().lock() instanceof MultisigLock)
            .boxed()
            .toList();
    if (multisignatures.stream().noneMatch(input -> unsigned.unlockData(input).isEmpty())) {
      services.node().validator().checkWithInputs(unsigned.withBlankSignature(), built.consumed());
    }
    Output tagAlong = unsigned.outputs().get(unsigned.outputs().size() - 1);
    return BuiltTransactionJson.builder()
        .unsignedTransaction(Notation.hex(unsigned.toArray()))
        .signingPayload(unsigned.signingPayload(ledger.id()).toString())
        .cosigningPayload(
            multisignatures.isEmpty() ? null : unsigned.cosigningPayload(ledger.id()).toString())
        .fee(built.fee().toString())
        .tagAlongSequencerId(tagAlong.tagAlong().orElseThrow().target().toString())
        .validFrom(services.notation().time(unsigned.timestamp()))
        .submitBefore(services.notation().time(TagAlongs.endOfWindow(ledger, unsigned.timestamp())))
        .inputs(built.inputs().stream().map(services.outputs()::output).toList());
  }

  private WalletTransaction attempt(
      Order order, List<IdentifiedOutput> funds, Consumer<WalletBuilder> steps) {
    WalletBuilder wallet = wallet(order, funds);
    steps.accept(wallet);
    return wallet.build();
  }
}
