package io.proxima.server.operation;

import io.proxima.explorer.index.LockType;
import io.proxima.explorer.query.OutputFilter;
import io.proxima.explorer.query.OutputState;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.rpc.api.OutputsApi;
import io.proxima.rpc.model.OutputPageJson;
import io.proxima.rpc.model.OutputProofJson;
import io.proxima.rpc.model.OutputStateJson;
import io.proxima.rpc.model.ProofJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.BranchRenderer;
import io.proxima.server.render.Notation;
import java.util.Locale;
import java.util.Optional;

/** Outputs, and proofs about them. */
public final class OutputOperations implements OutputsApi {
  private final Services services;

  public OutputOperations(Services services) {
    this.services = services;
  }

  static ApiException pruned(Branch branch) {
    return new ApiException(
        ErrorCode.BRANCH_PRUNED,
        "this node no longer has the state of branch " + branch.id() + "; an archive node does");
  }

  @Override
  public OutputPageJson listOutputs(ListOutputsRequest request) {
    OutputFilter filter =
        new OutputFilter(
            services.notation().optionalAddress("address", request.address()),
            Notation.optionalChain(request.chainId()),
            request.lockType() == null
                ? null
                : LockType.valueOf(request.lockType().toUpperCase(Locale.ROOT)),
            request.memo() == null ? null : Notation.memo(request.memo()));
    PageRequest page = Notation.page(request.at(), request.limit(), request.cursor());
    return services.outputs().page(services.explorer().outputs().list(filter, page));
  }

  @Override
  public OutputStateJson getOutput(GetOutputRequest request) {
    OutputId id = OutputId.fromHex(request.outputId());
    Answer<Optional<OutputState>> answer =
        services.explorer().outputs().find(id, Notation.at(request.at()));
    OutputState state = Found.in(answer, "output " + id);
    return OutputStateJson.builder()
        .output(services.outputs().output(state.output()))
        .spent(state.spentBy().isPresent())
        .spentBy(Notation.text(state.spentBy()))
        .branchId(answer.branch().id().toString())
        .build();
  }

  @Override
  public OutputProofJson getOutputProof(GetOutputProofRequest request) {
    OutputId id = OutputId.fromHex(request.outputId());
    Branch branch = services.explorer().branches().resolve(Notation.at(request.at()));
    BranchState state =
        services.node().history().state(branch.id()).orElseThrow(() -> pruned(branch));
    Optional<Output> output = state.output(id);
    ProofJson proof = BranchRenderer.proof(branch, state.prove(id));
    return OutputProofJson.builder()
        .present(output.isPresent())
        .output(output.map(Output::toArray).map(Notation::hex).orElse(null))
        .branchId(proof.branchId())
        .stateRoot(proof.stateRoot())
        .outputsRoot(proof.outputsRoot())
        .chainsRoot(proof.chainsRoot())
        .transactionsRoot(proof.transactionsRoot())
        .predecessorRoot(proof.predecessorRoot())
        .nodes(proof.nodes())
        .build();
  }
}
