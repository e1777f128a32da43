package io.proxima.server.operation;

import io.proxima.explorer.query.ChainStep;
import io.proxima.explorer.query.Chains;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.branch.Branch;
import io.proxima.rpc.api.ChainsApi;
import io.proxima.rpc.model.ChainHistoryEntryJson;
import io.proxima.rpc.model.ChainHistoryPageJson;
import io.proxima.rpc.model.ChainJson;
import io.proxima.rpc.model.ChainPageJson;
import io.proxima.rpc.model.OutputJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.util.Optional;

/** The tips and histories of chains. */
public final class ChainOperations implements ChainsApi {
  private final Services services;
  private final Chains chains;

  public ChainOperations(Services services) {
    this.services = services;
    this.chains = services.explorer().chains();
  }

  @Override
  public ChainPageJson listChains(ListChainsRequest request) {
    Page<IdentifiedOutput> page =
        chains.list(
            services.notation().optionalAddress("controller", request.controller()),
            Notation.page(request.at(), request.limit(), request.cursor()));
    return new ChainPageJson(
        page.items().stream().map(tip -> chain(tip, page.branch())).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  @Override
  public ChainJson getChain(GetChainRequest request) {
    ChainId id = ChainId.fromHex(request.chainId());
    Answer<Optional<IdentifiedOutput>> tip = chains.tip(id, Notation.at(request.at()));
    return chain(Found.in(tip, "chain " + id), tip.branch());
  }

  @Override
  public ChainHistoryPageJson listChainHistory(ListChainHistoryRequest request) {
    return history(
        request.chainId(), Notation.page(request.at(), request.limit(), request.cursor()));
  }

  ChainHistoryPageJson history(String chainId, PageRequest request) {
    ChainId id = ChainId.fromHex(chainId);
    Page<ChainStep> page = chains.history(id, request);
    if (page.items().isEmpty() && request.cursor() == null) {
      throw ApiException.notFound(
          "there was no chain " + id + " up to branch " + page.branch().id());
    }
    return new ChainHistoryPageJson(
        page.items().stream().map(this::step).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  static String type(Output tip) {
    return tip.sequencer().isPresent()
        ? "sequencer"
        : tip.delegation().isPresent() ? "delegation" : "plain";
  }

  private ChainJson chain(IdentifiedOutput tip, Branch branch) {
    OutputJson output = services.outputs().output(tip);
    return ChainJson.builder()
        .chainId(tip.chainId().orElseThrow().toString())
        .type(type(tip.output()))
        .amount(output.amount())
        .controller(output.owner())
        .data(Notation.text(tip.output().immutableData()))
        .tip(output)
        .branchId(branch.id().toString())
        .build();
  }

  private ChainHistoryEntryJson step(ChainStep step) {
    return ChainHistoryEntryJson.builder()
        .type(Notation.name(step.kind()))
        .transactionId(step.transactionId().toString())
        .slot(step.transactionId().slot())
        .time(services.notation().time(step.transactionId().timestamp()))
        .amount(step.amount().toString())
        .change(Long.toString(step.change()))
        .output(step.after().map(services.outputs()::output).orElse(null))
        .build();
  }
}
