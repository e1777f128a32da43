package io.proxima.server;

import io.proxima.rpc.Binding;
import io.proxima.rpc.api.FeedApi;
import io.proxima.rpc.api.TangleApi;
import io.proxima.rpc.api.TransactionsApi;
import io.proxima.server.building.BuildingOperations;
import io.proxima.server.building.Faucet;
import io.proxima.server.operation.AddressOperations;
import io.proxima.server.operation.AdminOperations;
import io.proxima.server.operation.BranchOperations;
import io.proxima.server.operation.ChainOperations;
import io.proxima.server.operation.DelegationOperations;
import io.proxima.server.operation.FeedOperations;
import io.proxima.server.operation.LedgerOperations;
import io.proxima.server.operation.MilestoneLog;
import io.proxima.server.operation.NodeOperations;
import io.proxima.server.operation.OutputOperations;
import io.proxima.server.operation.ScriptOperations;
import io.proxima.server.operation.SearchOperations;
import io.proxima.server.operation.SequencerOperations;
import io.proxima.server.operation.Services;
import io.proxima.server.operation.StatusWatch;
import io.proxima.server.operation.TangleOperations;
import io.proxima.server.operation.TransactionOperations;
import io.proxima.server.settings.RequestLimits;
import java.util.List;
import java.util.stream.Stream;

/** Every operation of the specification with its implementation. */
final class Implementations {
  private Implementations() {}

  static List<Binding<?>> of(
      Backend backend, Services services, MilestoneLog milestones, RequestLimits limits) {
    FeedOperations feed = new FeedOperations(services);
    TangleOperations tangle = new TangleOperations(services, milestones);
    List<Binding<?>> subscriptions =
        List.of(
            new Binding<>("subscribeFeed", FeedApi.GetFeedRequest.class, feed::subscribeFeed),
            new Binding<>(
                "subscribeVertices",
                TangleApi.ListVerticesRequest.class,
                tangle::subscribeVertices),
            new Binding<>(
                "subscribeTransactionStatus",
                TransactionsApi.GetTransactionStatusRequest.class,
                request -> StatusWatch.open(backend.explorer().statuses(), request)));
    boolean hasFaucet = backend.faucetKey() != null;
    return Stream.of(
            new NodeOperations(services, backend.network(), backend.archive(), hasFaucet, limits)
                .bindings(),
            new LedgerOperations(services).bindings(),
            new TransactionOperations(services).bindings(),
            new BuildingOperations(services).bindings(),
            new OutputOperations(services).bindings(),
            new AddressOperations(services).bindings(),
            new ChainOperations(services).bindings(),
            new SequencerOperations(services).bindings(),
            new DelegationOperations(services).bindings(),
            new BranchOperations(services).bindings(),
            new ScriptOperations(services.ledger()).bindings(),
            new SearchOperations(services).bindings(),
            new Faucet(services, backend.faucetKey()).bindings(),
            new AdminOperations(services, backend.network(), backend.snapshotDirectory())
                .bindings(),
            tangle.bindings(),
            feed.bindings(),
            subscriptions)
        .flatMap(List::stream)
        .toList();
  }
}
