package io.proxima.server.operation;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Node;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Theta;
import io.proxima.node.transport.PeerInfo;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.rpc.api.NodeApi;
import io.proxima.rpc.model.LimitsJson;
import io.proxima.rpc.model.NodeInfoJson;
import io.proxima.rpc.model.PeerJson;
import io.proxima.rpc.model.PeerListJson;
import io.proxima.rpc.model.SyncStatusJson;
import io.proxima.server.settings.RequestLimits;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes the node. */
public final class NodeOperations implements NodeApi {
  private final Services services;
  private final @Nullable PeerNetwork network;
  private final NodeInfoJson info;

  public NodeOperations(
      Services services,
      @Nullable PeerNetwork network,
      boolean archive,
      boolean faucet,
      RequestLimits limits) {
    this.services = services;
    this.network = network;
    String version = NodeOperations.class.getPackage().getImplementationVersion();
    this.info =
        NodeInfoJson.builder()
            .version(Objects.requireNonNullElse(version, "unpackaged"))
            .ledgerId(services.ledger().id().toString())
            .nodeId(network == null ? null : network.id().toString())
            .archive(archive)
            .faucet(faucet)
            .sequencerIds(
                services.node().sequencers().stream().map(s -> s.id().toString()).toList())
            .limits(
                LimitsJson.builder()
                    .maxBodyBytes(limits.maxBodyBytes())
                    .maxJsonDepth(limits.maxJsonDepth())
                    .maxBatchCalls(limits.maxBatchCalls())
                    .maxSubscriptions(limits.maxSubscriptions())
                    .requestsPerSecond(limits.requestsPerSecond())
                    .build())
            .build();
  }

  @Override
  public NodeInfoJson getNodeInfo(GetNodeInfoRequest request) {
    return info;
  }

  @Override
  public SyncStatusJson getSyncStatus(GetSyncStatusRequest request) {
    Node node = services.node();
    Head head = node.history().head();
    TransactionId finalBranch = head.finalAt(Theta.DEFAULT);
    return SyncStatusJson.builder()
        .synced(node.status().synced())
        .currentSlot(node.now().slot())
        .latestBranchId(head.latest().id().toString())
        .latestSlot(head.latest().slot())
        .finalBranchId(finalBranch.toString())
        .finalSlot(finalBranch.slot())
        .indexedSlot(services.explorer().indexed().map(Branch::slot).orElse(0L))
        .build();
  }

  @Override
  public PeerListJson listPeers(ListPeersRequest request) {
    return network == null ? new PeerListJson(List.of()) : peersOf(network);
  }

  static PeerListJson peersOf(PeerNetwork network) {
    return new PeerListJson(network.peers().stream().map(NodeOperations::peer).toList());
  }

  private static PeerJson peer(PeerInfo peer) {
    Optional<PeerInfo.Session> session = Optional.ofNullable(peer.session());
    return PeerJson.builder()
        .endpoint(peer.address().endpoint())
        .nodeId(Objects.toString(peer.address().id(), null))
        .connected(session.isPresent())
        .persistent(peer.isStatic())
        .inbound(session.map(PeerInfo.Session::inbound).orElse(null))
        .roundTripMillis(
            session.map(PeerInfo.Session::roundTrip).map(Duration::toMillis).orElse(null))
        .clockOffsetMillis(
            session.map(PeerInfo.Session::clockOffset).map(Duration::toMillis).orElse(null))
        .lastError(peer.lastError())
        .build();
  }
}
