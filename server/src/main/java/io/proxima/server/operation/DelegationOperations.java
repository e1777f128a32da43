package io.proxima.server.operation;

import io.proxima.explorer.query.Delegation;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.ledger.Inflation;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.delegation.Delegations;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.branch.Branch;
import io.proxima.rpc.api.DelegationsApi;
import io.proxima.rpc.model.ChainHistoryPageJson;
import io.proxima.rpc.model.DelegationEstimateJson;
import io.proxima.rpc.model.DelegationJson;
import io.proxima.rpc.model.DelegationPageJson;
import io.proxima.rpc.model.RequestDelegationReleaseRequestJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Delegations, their earnings and their release. */
public final class DelegationOperations implements DelegationsApi {
  private final Services services;

  public DelegationOperations(Services services) {
    this.services = services;
  }

  @Override
  public DelegationPageJson listDelegations(ListDelegationsRequest request) {
    Page<Delegation> page =
        services
            .explorer()
            .delegations()
            .list(
                services.notation().optionalAddress("owner", request.owner()),
                Notation.optionalChain(request.sequencerId()),
                Notation.page(request.at(), request.limit(), request.cursor()));
    return new DelegationPageJson(
        page.items().stream().map(delegation -> delegation(delegation, page.branch())).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  @Override
  public DelegationJson getDelegation(GetDelegationRequest request) {
    Answer<Delegation> answer = find(request.chainId(), Notation.at(request.at()));
    return delegation(answer.value(), answer.branch());
  }

  @Override
  public ChainHistoryPageJson listDelegationHistory(ListDelegationHistoryRequest request) {
    return new ChainOperations(services)
        .history(request.chainId(), Notation.page(request.at(), request.limit(), request.cursor()));
  }

  @Override
  public DelegationEstimateJson estimateDelegation(EstimateDelegationRequest request) {
    Constants constants = services.constants();
    Sequencer sequencer =
        SequencerOperations.latest(services.explorer(), "sequencerId", request.sequencerId());
    Amount amount = LedgerOperations.withinSupply(services, request.amount());
    int epochs = Objects.requireNonNullElse(request.maxFreezeEpochs(), constants.maxFreezeEpochs());
    if (epochs > constants.maxFreezeEpochs()) {
      throw ApiException.invalidParameter(
          "maxFreezeEpochs", "may be at most " + constants.maxFreezeEpochs());
    }
    long slot = services.node().now().slot();
    long until = Delegations.epochEnd(constants, sequencer.id(), slot, epochs);
    int share = Delegations.share(0, sequencer.terms().margin());
    Amount advance = Delegations.advance(constants, amount, slot, until, share);
    long wholeFreeze = (long) epochs * constants.epochSlots();
    double frozenPart = (double) wholeFreeze / (wholeFreeze + constants.safeWindowSlots());
    return DelegationEstimateJson.builder()
        .sharePermille(share)
        .freezeSlots(until - slot)
        .advance(advance.toString())
        .annualRate(
            Inflation.annualRate(constants, slot) * frozenPart * share / DelegationLock.FULL_SHARE)
        .build();
  }

  @Override
  public CompletableFuture<DelegationJson> requestDelegationRelease(
      RequestDelegationReleaseRequestJson request) {
    Answer<Delegation> answer = find(request.chainId(), At.LATEST);
    Delegation delegation = answer.value();
    return AdminOperations.explained(
            AdminOperations.local(services.node(), delegation.lock().target())
                .requestRelease(
                    delegation.tip().id(),
                    PublicKey.fromHex(request.ownerPublicKey()),
                    Bytes.fromHex(request.signature())))
        .thenApplyAsync(taken -> delegation(delegation, answer.branch()), services.workers());
  }

  private Answer<Delegation> find(String hex, At at) {
    ChainId id = ChainId.fromHex(hex);
    Answer<Optional<Delegation>> answer = services.explorer().delegations().find(id, at);
    return new Answer<>(answer.branch(), Found.in(answer, "delegation " + id));
  }

  private DelegationJson delegation(Delegation delegation, Branch branch) {
    DelegationLock lock = delegation.lock();
    DelegationStatus status = delegation.status();
    DelegationJson.Builder json = DelegationJson.builder().state(Notation.name(status.phase()));
    switch (status.phase()) {
      case FROZEN ->
          json.windowStartSlot(status.frozenUntil())
              .windowEndSlot(status.safeUntil())
              .releasePayload(
                  ReleaseRequest.signingPayload(services.ledger().id(), delegation.tip().id())
                      .toString());
      case SAFE_WINDOW ->
          json.state("revocable")
              .windowStartSlot(status.frozenUntil())
              .windowEndSlot(status.safeUntil());
      default -> {}
    }
    return json.chainId(delegation.chainId().toString())
        .owner(services.notation().address(lock.owner()))
        .sequencerId(lock.target().toString())
        .amount(delegation.tip().amount().toString())
        .compulsory(status.compulsory())
        .maxFreezeEpochs(lock.maxEpochs())
        .minSharePermille(lock.minShare())
        .earnings(delegation.earnings().toString())
        .outputId(delegation.tip().id().toHex())
        .branchId(branch.id().toString())
        .build();
  }
}
