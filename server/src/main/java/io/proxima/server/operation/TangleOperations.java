package io.proxima.server.operation;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Milestone;
import io.proxima.node.store.Batch;
import io.proxima.rpc.api.TangleApi;
import io.proxima.rpc.model.VertexJson;
import io.proxima.rpc.model.VertexListJson;
import io.proxima.server.call.EventSource;
import io.proxima.server.render.Notation;
import io.proxima.server.render.TransactionRenderer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The recent tangle, as a list and as a subscription. */
public final class TangleOperations implements TangleApi {
  private final Services services;
  private final MilestoneLog log;

  /** The log must be listening to the node. */
  public TangleOperations(Services services, MilestoneLog log) {
    this.services = services;
    this.log = log;
  }

  @Override
  public CompletableFuture<VertexListJson> listVertices(ListVerticesRequest request) {
    return recent(request)
        .thenApplyAsync(found -> new VertexListJson(vertices(found)), services.workers());
  }

  public CompletableFuture<EventSource> subscribeVertices(ListVerticesRequest request) {
    long position = log.end();
    return recent(request).thenApplyAsync(found -> new Live(found, position), services.workers());
  }

  private CompletableFuture<List<Milestone>> recent(ListVerticesRequest request) {
    long fromSlot = Math.max(0, services.node().now().slot() - request.slots() + 1);
    return services
        .node()
        .recentMilestones(fromSlot, Integer.MAX_VALUE)
        .thenApply(all -> all.subList(Math.max(0, all.size() - MilestoneLog.CAPACITY), all.size()));
  }

  private static List<VertexJson> vertices(List<Milestone> milestones) {
    return milestones.stream().map(TangleOperations::vertex).toList();
  }

  private static VertexJson vertex(Milestone milestone) {
    TransactionId id = milestone.id();
    Stream<TransactionId> parents =
        id.isBranch()
            ? Stream.of(milestone.predecessor(), milestone.baseline())
            : Stream.of(milestone.predecessor());
    return VertexJson.builder()
        .id(id.toString())
        .type(TransactionRenderer.type(true, id.isBranch()))
        .slot(id.slot())
        .tick(id.timestamp().tick())
        .sequencerId(milestone.sequencerId().toString())
        .baselineId(milestone.baseline().toString())
        .parentIds(Notation.texts(parents.filter(TransactionId::isSequencer).distinct().toList()))
        .endorsements(Notation.texts(milestone.endorsements()))
        .tagAlongCount(milestone.collected())
        .coverage(milestone.coverage().toString())
        .build();
  }

  /** First the list, together with what the log has gained meanwhile; then the log alone. */
  private final class Live implements EventSource {
    private List<Milestone> listed;
    private long position;

    Live(List<Milestone> listed, long position) {
      this.listed = listed;
      this.position = position;
    }

    @Override
    public CompletableFuture<Batch> next() {
      return log.await(position, listed.isEmpty() ? PATIENCE : Duration.ZERO)
          .thenApplyAsync(grown -> take(), services.workers());
    }

    private Batch take() {
      MilestoneLog.Stretch stretch = log.from(position);
      List<Milestone> milestones =
          Stream.concat(listed.stream(), stretch.milestones().stream()).distinct().toList();
      listed = List.of();
      position = stretch.end();
      return new Batch(vertices(milestones), false);
    }
  }
}
