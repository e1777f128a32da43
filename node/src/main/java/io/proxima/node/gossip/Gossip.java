package io.proxima.node.gossip;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Submission;
import io.proxima.node.admission.Admission;
import io.proxima.node.branch.History;
import io.proxima.node.environment.Environment;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import io.proxima.node.tangle.TangleListener;
import io.proxima.node.tangle.Vertex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A transaction's first node pushes it to its peers; the others announce its ID, and a peer that
 * lacks it pulls it once. Sequencer transactions, where delay costs coverage, are also pushed on.
 */
public final class Gossip implements TangleListener {
  /** An older branch that the node lacks is a case for sync, which goes forward in time. */
  private static final int PULLED_BRANCH_SLOTS = 3;

  private static final int MILESTONE_PUSHES = 2;

  private final Environment environment;
  private final Tangle tangle;
  private final History history;
  private final Admission admission;
  private final Map<Link, Outbox> peers = new LinkedHashMap<>();
  private final Wants wants;

  public Gossip(Environment environment, Tangle tangle, History history, Admission admission) {
    this.environment = environment;
    this.tangle = tangle;
    this.history = history;
    this.admission = admission;
    this.wants = new Wants(environment, peers, admission::has);
  }

  public void connected(Link link) {
    peers.put(link, new Outbox(link));
  }

  public void disconnected(Link link) {
    peers.remove(link);
  }

  /** Pulls a transaction that the node needs, whatever its age. */
  public void pull(TransactionId id, Link holder) {
    wants.want(id, holder, true);
  }

  /** Tells one peer of transactions that it may have missed while it was away. */
  public void announceTo(Link link, List<TransactionId> ids) {
    ids.forEach(requireNonNull(peers.get(link))::announce);
  }

  /** Tells every peer of a transaction. */
  public void announce(TransactionId id) {
    peers.values().forEach(outbox -> outbox.announce(id));
  }

  public void onAnnounce(Link link, List<TransactionId> ids) {
    for (TransactionId id : ids) {
      if (isCurrent(id)) {
        wants.want(id, link, false);
      }
    }
  }

  public void onTransactions(Link link, List<Transaction> transactions, Runnable done) {
    List<Transaction> needed = new ArrayList<>();
    List<Transaction> offered = new ArrayList<>();
    for (Transaction transaction : transactions) {
      if (wants.arrived(transaction.id())) {
        needed.add(transaction);
      } else if (isCurrent(transaction.id())) {
        offered.add(transaction);
      }
    }
    int[] open = {2};
    Consumer<List<Submission>> digested =
        verdicts -> {
          if (--open[0] == 0) {
            done.run();
          }
        };
    admission.admit(needed, new Origin(Origin.Kind.PULLED, link), digested);
    admission.admit(offered, new Origin(Origin.Kind.GOSSIP, link), digested);
  }

  /** Answers from memory at once, and from disk through a worker. */
  public void onPull(Link link, List<TransactionId> ids, Runnable done) {
    List<Transaction> found = new ArrayList<>();
    List<TransactionId> onDisk = new ArrayList<>();
    for (TransactionId id : ids) {
      Vertex vertex = tangle.vertices().get(id);
      if (vertex == null) {
        onDisk.add(id);
      } else if (vertex.valid().isPresent()) {
        found.add(vertex.transaction());
      }
    }
    Outbox.send(link, found);
    if (onDisk.isEmpty() || !link.isWritable()) {
      done.run();
      return;
    }
    environment
        .bulk()
        .run(
            () -> read(onDisk),
            stored -> {
              Outbox.send(link, stored);
              done.run();
            });
  }

  @Override
  public void onReleased(Vertex vertex) {
    spread(vertex, 0);
  }

  @Override
  public void onAttached(Attachment attachment) {
    Vertex vertex = attachment.vertex();
    spread(vertex, vertex.id().isBranch() ? peers.size() : MILESTONE_PUSHES);
  }

  /**
   * A peer passes on only what it has checked. But it serves a pull before it has judged the cone,
   * and a third party can cause that pull, so only history vouches for cones.
   */
  @Override
  public void onRejected(Vertex vertex) {
    Link link = vertex.origin().link();
    if (link != null
        && (!vertex.isRejectedForItsCone() || vertex.origin().kind() == Origin.Kind.HISTORY)) {
      String why = String.valueOf(vertex.rejection().orElseThrow().getMessage());
      link.ban("it sent the invalid transaction " + vertex.id() + ": " + why);
    }
  }

  @Override
  public void onMissing(TransactionId id, Vertex neededBy) {
    long age = environment.clock().slot() - id.slot();
    Origin origin = neededBy.origin();
    boolean forCone = neededBy.id().isSequencer();
    boolean worthPulling =
        id.isBranch()
            ? age <= PULLED_BRANCH_SLOTS
            : forCone || (origin.kind() == Origin.Kind.GOSSIP && isCurrent(id));
    Link holder = origin.link();
    if (holder == null) {
      holder = peers.keySet().stream().findFirst().orElse(null);
    }
    if (worthPulling && holder != null) {
      wants.want(id, holder, forCone);
    }
  }

  public void onTick() {
    wants.retryDue();
    peers.values().forEach(Outbox::flushAnnouncements);
  }

  public void flush() {
    peers.values().forEach(Outbox::flushUrgent);
  }

  private void spread(Vertex vertex, int pushes) {
    if (!vertex.origin().isLive() || !isCurrent(vertex.id()) || peers.isEmpty()) {
      return;
    }
    Link source = vertex.origin().link();
    int position = pushes == 0 ? 0 : environment.random().nextInt(peers.size());
    for (Outbox outbox : peers.values()) {
      if (outbox.link().equals(source)) {
        continue;
      }
      if (source == null || position++ % peers.size() < pushes) {
        outbox.push(vertex.transaction());
      } else {
        outbox.announce(vertex.id());
      }
    }
  }

  /** Whether a transaction can still matter on its own, not just in the past of another. */
  private boolean isCurrent(TransactionId id) {
    long age = environment.clock().slot() - id.slot();
    return age <= (id.isSequencer() ? 1 : environment.constants().tagAlongTargetSlots());
  }

  private List<Transaction> read(List<TransactionId> ids) {
    List<Transaction> stored = new ArrayList<>();
    long bytes = 0;
    for (int i = 0; i < ids.size() && bytes < 4L * Message.MAX_BYTES; i++) {
      Optional<ValidTransaction> valid = history.transaction(ids.get(i));
      if (valid.isPresent()) {
        stored.add(valid.get().transaction());
        bytes += valid.get().transaction().size();
      }
    }
    return stored;
  }
}
