package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.NodeStatus;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.transport.PeerInfo;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a node has come, in Mesh's terms. */
record NetworkStatus(Services services, FinalBranches branches, @Nullable PeerNetwork peers) {
  ObjectNode read() {
    TransactionId current = branches.current().id();
    TransactionId genesis = TransactionId.of(Timestamp.ZERO, true, services.ledger().id());
    ObjectNode answer = Models.object();
    answer.set("current_block_identifier", Models.blockIdentifier(current));
    answer.put("current_block_timestamp", Models.timestamp(services.ledger(), current));
    answer.set("genesis_block_identifier", Models.blockIdentifier(genesis));
    answer.set("oldest_block_identifier", Models.blockIdentifier(oldest(current)));
    answer.set("sync_status", syncStatus());
    ArrayNode connected = answer.putArray("peers");
    for (PeerInfo peer : peers == null ? List.<PeerInfo>of() : peers.peers()) {
      if (peer.session() != null) {
        connected.addObject().put("peer_id", peer.address().toString());
      }
    }
    return answer;
  }

  /** Of a snapshot's own branch, a node has the state but not the transactions. */
  private TransactionId oldest(TransactionId current) {
    History history = services.node().history();
    Branch first = history.first();
    if (first.predecessorId() == null) {
      return first.id();
    }
    return history
        .lineageAfter(first.slot())
        .filter(next -> next.slot() <= current.slot())
        .orElseThrow(
            () ->
                new ApiException(ErrorCode.NOT_READY, "no branch after the snapshot is final yet"))
        .id();
  }

  private ObjectNode syncStatus() {
    NodeStatus status = services.node().status();
    long indexed = services.explorer().indexed().map(Branch::slot).orElse(0L);
    long settled = services.node().history().head().finalAt(Theta.DEFAULT).slot();
    return Models.object()
        .put("current_index", indexed)
        .put("target_index", Math.max(indexed, status.targetSlot()))
        .put("synced", status.synced() && indexed >= settled);
  }
}
