package io.proxima.server.building;

import io.proxima.explorer.query.Delegation;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.WalletTransaction;
import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.rpc.api.BuildingApi;
import io.proxima.rpc.model.BuildChainCreationRequestJson;
import io.proxima.rpc.model.BuildChainEndRequestJson;
import io.proxima.rpc.model.BuildChainTransferRequestJson;
import io.proxima.rpc.model.BuildChainTransitionRequestJson;
import io.proxima.rpc.model.BuildCovenantSpendRequestJson;
import io.proxima.rpc.model.BuildCustomTransactionRequestJson;
import io.proxima.rpc.model.BuildDelegationReclaimRequestJson;
import io.proxima.rpc.model.BuildDelegationReleaseRequestJson;
import io.proxima.rpc.model.BuildDelegationRequestJson;
import io.proxima.rpc.model.BuildDelegationRetargetRequestJson;
import io.proxima.rpc.model.BuildDelegationTopUpRequestJson;
import io.proxima.rpc.model.BuildSweepRequestJson;
import io.proxima.rpc.model.BuildTransferRequestJson;
import io.proxima.rpc.model.BuiltTransactionJson;
import io.proxima.rpc.model.PaymentJson;
import io.proxima.server.operation.Found;
import io.proxima.server.operation.SequencerOperations;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Unsigned transactions for everything that a wallet can do. */
public final class BuildingOperations implements BuildingApi {
  private final Services services;
  private final Notation notation;
  private final Drafts drafts;
  private final Covenants covenants;

  public BuildingOperations(Services services) {
    this.services = services;
    this.notation = services.notation();
    this.drafts = new Drafts(services);
    this.covenants = new Covenants(services, drafts);
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildTransfer(BuildTransferRequestJson request) {
    List<Output> payments = ApiException.readingEach("payments", request.payments(), this::payment);
    return drafts.build(Order.of(request), wallet -> payments.forEach(wallet::produce));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildSweep(BuildSweepRequestJson request) {
    Order order = Order.of(request);
    Address to =
        Objects.requireNonNullElse(
            notation.optionalAddress("to", request.to()), order.sender().address());
    return drafts.withFunds(
        order,
        null,
        funds -> {
          WalletTransaction sweep = drafts.wallet(order, funds.outputs()).sweep(to);
          return drafts
              .describe(sweep)
              .hasMoreInputs(funds.count() > sweep.inputs().size())
              .build();
        });
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildCustomTransaction(
      BuildCustomTransactionRequestJson request) {
    return covenants.custom(Order.of(request), request);
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildCovenantSpend(
      BuildCovenantSpendRequestJson request) {
    return covenants.spend(Order.of(request), request);
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildChainCreation(
      BuildChainCreationRequestJson request) {
    Amount amount = Notation.amount(request.amount());
    return drafts.build(
        Order.of(request),
        wallet -> wallet.chains().create(amount, Covenants.bytes(request.data())));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildChainTransition(
      BuildChainTransitionRequestJson request) {
    String amount = request.amount();
    return drafts.move(
        Order.of(request),
        request.chainId(),
        (wallet, tip) ->
            wallet
                .chains()
                .transition(tip, amount == null ? tip.amount() : Notation.amount(amount)));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildChainTransfer(
      BuildChainTransferRequestJson request) {
    Address to = notation.parseAddress("to", request.to());
    return drafts.move(
        Order.of(request), request.chainId(), (wallet, tip) -> wallet.chains().transfer(tip, to));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildChainEnd(BuildChainEndRequestJson request) {
    return drafts.move(
        Order.of(request), request.chainId(), (wallet, tip) -> wallet.chains().end(tip));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildDelegation(
      BuildDelegationRequestJson request) {
    Sequencer target =
        SequencerOperations.latest(services.explorer(), "sequencerId", request.sequencerId());
    Amount amount = Notation.amount(request.amount());
    int epochs =
        Objects.requireNonNullElse(
            request.maxFreezeEpochs(), services.constants().maxFreezeEpochs());
    int share = share(request.minSharePermille(), target);
    return drafts.build(
        Order.of(request),
        wallet -> wallet.delegations().create(target.id(), amount, epochs, share));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildDelegationTopUp(
      BuildDelegationTopUpRequestJson request) {
    Amount amount = Notation.amount(request.amount());
    return drafts.move(
        Order.of(request),
        request.chainId(),
        (wallet, tip) -> wallet.delegations().topUp(tip, amount));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildDelegationRetarget(
      BuildDelegationRetargetRequestJson request) {
    Sequencer target =
        SequencerOperations.latest(services.explorer(), "sequencerId", request.sequencerId());
    int share = share(request.minSharePermille(), target);
    return drafts.move(
        Order.of(request),
        request.chainId(),
        (wallet, tip) -> {
          int before = tip.output().delegation().map(DelegationLock::maxEpochs).orElse(1);
          int epochs = Objects.requireNonNullElse(request.maxFreezeEpochs(), before);
          wallet.delegations().change(tip, target.id(), tip.amount(), epochs, share);
        });
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildDelegationRelease(
      BuildDelegationReleaseRequestJson request) {
    ChainId id = ChainId.fromHex(request.chainId());
    Delegation delegation =
        Found.in(services.explorer().delegations().find(id, At.LATEST), "delegation " + id);
    Cosignature owner = Covenants.cosignature(request.senderPublicKey(), request.signature());
    return drafts.move(
        Order.of(request).through(delegation.lock().target()),
        request.chainId(),
        (wallet, tip) ->
            wallet.delegations().requestRelease(tip, new ReleaseRequest(tip.id(), owner)));
  }

  @Override
  public CompletableFuture<BuiltTransactionJson> buildDelegationReclaim(
      BuildDelegationReclaimRequestJson request) {
    return drafts.move(
        Order.of(request), request.chainId(), (wallet, tip) -> wallet.delegations().reclaim(tip));
  }

  private Output payment(PaymentJson payment) {
    return Outputs.address(
        notation.parseAddress("to", payment.to()),
        Notation.amount(payment.amount()),
        Notation.memo(payment.memo()));
  }

  private static int share(@Nullable Integer asked, Sequencer target) {
    return Objects.requireNonNullElse(asked, DelegationLock.FULL_SHARE - target.terms().margin());
  }
}
