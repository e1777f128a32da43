package io.proxima.server.monitoring;

import io.proxima.explorer.Explorer;
import io.proxima.node.Node;
import io.proxima.node.NodeStatus;
import io.proxima.node.branch.Branch;
import io.proxima.server.http.Answers;
import io.proxima.server.http.Mount;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.spec.Json;
import java.util.List;
import java.util.Map;

/** The probes of a load balancer or an orchestrator. */
public final class Health {
  private static final int TOLERATED_LAG_SLOTS = 3;
  private static final byte[] OK = Json.write(Map.of("status", "ok"));

  private Health() {}

  /** Live means that it answers; ready, that its answers are current. */
  public static List<Mount> mounts(Node node, Explorer explorer) {
    return List.of(
        probe("/health/live", () -> {}),
        probe("/health/ready", () -> requireReady(node, explorer)));
  }

  private static Mount probe(String path, Runnable check) {
    return new Mount(
        path,
        Mount.Access.OPEN,
        (request, response, callback) -> {
          Answers.requireMethod("GET", request, response);
          check.run();
          Answers.json(response, OK, callback);
          return true;
        });
  }

  private static void requireReady(Node node, Explorer explorer) {
    NodeStatus status = node.status();
    if (!status.synced()) {
      throw new ApiException(
          ErrorCode.NOT_READY,
          "the node is at slot %d, and syncing to %d"
              .formatted(status.latestSlot(), status.targetSlot()));
    }
    Branch latest = node.history().head().latest();
    Branch indexed = explorer.indexed().orElse(null);
    // After a halt the latest branch is many slots, but only one step, ahead.
    if (indexed == null
        || (latest.slot() - indexed.slot() > TOLERATED_LAG_SLOTS
            && !indexed.id().equals(latest.predecessorId()))) {
      throw new ApiException(
          ErrorCode.NOT_READY, "the indexes have not reached slot " + latest.slot());
    }
  }
}
