package io.proxima.server.operation;

import io.proxima.explorer.query.BranchPeriod;
import io.proxima.explorer.query.BranchStatus;
import io.proxima.explorer.query.Branches;
import io.proxima.explorer.query.StateChange;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.Page;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.branch.Branch;
import io.proxima.node.consensus.Rank;
import io.proxima.rpc.api.BranchesApi;
import io.proxima.rpc.model.BranchJson;
import io.proxima.rpc.model.BranchListJson;
import io.proxima.rpc.model.BranchPageJson;
import io.proxima.rpc.model.BranchPeriodJson;
import io.proxima.rpc.model.BranchStatisticsJson;
import io.proxima.rpc.model.StateChangeJson;
import io.proxima.rpc.model.StateChangePageJson;
import io.proxima.rpc.model.TransactionPageJson;
import io.proxima.server.render.Notation;
import java.util.Comparator;
import java.util.List;

/** The tree of branches, and what each holds. */
public final class BranchOperations implements BranchesApi {
  private final Services services;
  private final Branches branches;

  public BranchOperations(Services services) {
    this.services = services;
    this.branches = services.explorer().branches();
  }

  @Override
  public BranchJson getBranch(GetBranchRequest request) {
    return services.branches().branch(branches.find(Notation.at(request.branch())));
  }

  @Override
  public BranchPageJson listBranches(ListBranchesRequest request) {
    Page<Branch> page =
        branches.list(Notation.page(request.at(), request.limit(), request.cursor()));
    return new BranchPageJson(
        page.items().stream().map(services.branches()::branch).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  @Override
  public BranchListJson listSlotBranches(ListSlotBranchesRequest request) {
    Comparator<Branch> worstFirst =
        Comparator.comparing((Branch branch) -> branches.status(branch) != BranchStatus.ORPHANED)
            .thenComparing(Rank::of);
    return new BranchListJson(
        services.node().history().branchesOf(request.slot()).stream()
            .sorted(worstFirst.reversed())
            .map(services.branches()::branch)
            .toList());
  }

  @Override
  public TransactionPageJson listBranchTransactions(ListBranchTransactionsRequest request) {
    Page<ValidTransaction> page =
        branches.transactions(Notation.page(request.branch(), request.limit(), request.cursor()));
    return new TransactionPageJson(
        services.transactions().list(page.items()),
        page.nextCursor(),
        page.branch().id().toString());
  }

  @Override
  public StateChangePageJson listBranchChanges(ListBranchChangesRequest request) {
    Page<StateChange> page =
        branches.changes(Notation.page(request.branch(), request.limit(), request.cursor()));
    return new StateChangePageJson(
        page.items().stream().map(this::change).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  @Override
  public BranchStatisticsJson getBranchStatistics(GetBranchStatisticsRequest request) {
    Answer<List<BranchPeriod>> answer =
        branches.statistics(Notation.at(request.at()), request.periodSlots(), request.periods());
    return new BranchStatisticsJson(
        answer.value().stream().map(this::period).toList(), answer.branch().id().toString());
  }

  private StateChangeJson change(StateChange change) {
    return new StateChangeJson(
        change.created() ? "created" : "spent",
        change.transactionId().toString(),
        services.outputs().output(change.output()));
  }

  private BranchPeriodJson period(BranchPeriod period) {
    return BranchPeriodJson.builder()
        .fromSlot(period.fromSlot())
        .toSlot(period.toSlot())
        .time(services.notation().time(Timestamp.of(period.toSlot(), 0)))
        .branchCount(period.branchCount())
        .transactionCount(period.transactionCount())
        .coverage(period.last().coverage().toString())
        .coverageDelta(period.last().coverageDelta().toString())
        .supply(period.last().supply().toString())
        .build();
  }
}
