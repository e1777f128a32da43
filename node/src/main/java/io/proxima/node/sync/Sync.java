package io.proxima.node.sync;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.admission.Admission;
import io.proxima.node.admission.Capacity;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.consensus.ForkChoice;
import io.proxima.node.consensus.Rank;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.gossip.Gossip;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Compares the node's lineage with its peers', and fetches one that is heavier or better anchored.
 */
public final class Sync {
  private static final Logger LOG = LoggerFactory.getLogger(Sync.class);

  /** A recent branch that the node lacks is most likely on its way by gossip. */
  private static final int GOSSIP_TICKS = 48;

  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(5);

  private final Environment environment;
  private final LedgerClock clock;
  private final Tangle tangle;
  private final BranchStore branches;
  private final ForkChoice forkChoice;
  private final Admission admission;
  private final Gossip gossip;
  private final Capacity capacity;
  private final HistoryServer server;
  private final Wait wait;
  private final Map<Link, Peer> peers = new LinkedHashMap<>();
  private @Nullable Session session;
  private @Nullable TransactionId resumeFrom;
  private long reportedAt;
  private long statusSlot;

  public Sync(
      Environment environment,
      Tangle tangle,
      BranchStore branches,
      ForkChoice forkChoice,
      Admission admission,
      Gossip gossip,
      Capacity capacity) {
    this.environment = environment;
    this.clock = environment.clock();
    this.tangle = tangle;
    this.branches = branches;
    this.forkChoice = forkChoice;
    this.admission = admission;
    this.gossip = gossip;
    this.capacity = capacity;
    this.server = new HistoryServer(branches);
    this.wait = new Wait(clock);
  }

  public int peerCount() {
    return peers.size();
  }

  /** A peer that has been away too says nothing about where the network is. */
  public boolean hasHeardFromACurrentPeer() {
    long slot = clock.slot();
    return peers.values().stream()
        .anyMatch(peer -> peer.status != null && peer.status.latest().slot() + 1 >= slot);
  }

  /**
   * Whether a heavier lineage is on offer that the node has not caught up with. A peer's word alone
   * does not count against a latest branch that is recent and has most of the supply behind it, and
   * it does not count for ever.
   */
  public boolean isBehind() {
    if (wait.isNeedless(forkChoice.latest()) || wait.isOver()) {
      return false;
    }
    long now = clock.ticks();
    return peers.values().stream().anyMatch(peer -> peer.notBefore <= now && isDue(peer, now));
  }

  /** The newest slot on offer, or the node's own. */
  public long targetSlot() {
    long own = forkChoice.latest().slot();
    Message.Status status = session == null ? null : session.peer.status;
    return status == null ? own : Math.max(own, status.latest().slot());
  }

  public void connected(Link link) {
    peers.put(link, new Peer(link, clock.ticks()));
    link.send(ownStatus());
  }

  public void disconnected(Link link) {
    peers.remove(link);
    if (session != null && session.peer.link.equals(link)) {
      end(session, Session.Outcome.FAILED);
    }
  }

  /** A node whose latest branch stands still tells its peers all the same. */
  public void onSlot() {
    if (statusSlot < clock.slot() - 1) {
      sendStatus();
    }
  }

  public void sendStatus() {
    statusSlot = clock.slot();
    Message.Status status = ownStatus();
    peers.keySet().forEach(link -> link.send(status));
  }

  public void onStatus(Link link, Message.Status status) {
    Peer peer = peers.get(link);
    if (peer == null || !status.latest().isBranch() || status.latest().slot() > clock.slot() + 1) {
      return;
    }
    review(peer);
    peer.status = status;
    review(peer);
    if (offersMore(status)) {
      if (status.latest().slot() <= forkChoice.latest().slot() + 1) {
        fetch(status.latest(), link);
      }
    } else if (tangle.isCommitted(status.latest()) && isHeavier(status)) {
      branches.branch(status.latest()).ifPresent(forkChoice::consider);
    }
    status.anchorProof().filter(this::mayRaiseAnchor).ifPresent(proof -> fetch(proof, link));
  }

  public void onGetHistory(Link link, Message.GetHistory request, Runnable done) {
    Peer peer = peers.get(link);
    if (peer == null || peer.beingServed || !link.isWritable()) {
      done.run();
      return;
    }
    peer.beingServed = true;
    environment
        .bulk()
        .run(
            () -> server.page(request),
            page -> {
              peer.beingServed = false;
              link.send(page);
              done.run();
            });
  }

  public void onHistoryPage(Link link, List<Transaction> page, Runnable done) {
    if (session != null && session.peer.link.equals(link)) {
      session.onPage(page, done);
    } else {
      done.run();
    }
  }

  public void onTick() {
    long now = clock.ticks();
    for (Peer peer : peers.values()) {
      if (peer.aheadSince != Long.MAX_VALUE) {
        review(peer);
      }
    }
    wait.onTick(forkChoice.latest(), isBehind());
    if (session == null) {
      peers.values().stream()
          .filter(peer -> peer.notBefore <= now && isDue(peer, now))
          .min(Comparator.comparingLong(peer -> peer.lastAskedAt))
          .ifPresent(this::begin);
    } else if (now - reportedAt > clock.ticksOfAtLeast(1, REPORT_INTERVAL)) {
      reportedAt = now;
      long reached = session.lastAttached().orElse(forkChoice.latest().id()).slot();
      LOG.info(
          "Catching up from {}: slot {} of {}", session.peer.link.name(), reached, targetSlot());
    }
  }

  /** Lets the session go on as far as the last events allow. */
  public void advance() {
    if (session != null) {
      Session.Outcome outcome = session.advance(!wait.isNeedless(forkChoice.latest()));
      if (outcome != Session.Outcome.RUNNING) {
        end(session, outcome);
      }
    }
  }

  private void begin(Peer peer) {
    peer.lastAskedAt = clock.ticks();
    reportedAt = peer.lastAskedAt;
    session = new Session(peer, knownBranches(), clock, tangle, admission, capacity);
  }

  private void end(Session ended, Session.Outcome outcome) {
    session = null;
    ended.lastAttached().ifPresent(branch -> resumeFrom = branch);
    Peer peer = ended.peer;
    review(peer);
    if (outcome == Session.Outcome.DELIVERED) {
      peer.delivered();
    } else if (peer.aheadSince != Long.MAX_VALUE) {
      LOG.warn("Peer {} did not deliver the lineage that it offers", peer.link.name());
      peer.failed(clock.ticks());
      Origin history = new Origin(Origin.Kind.HISTORY, peer.link);
      tangle.evictIf(vertex -> vertex.origin().equals(history) && !vertex.isAttached());
    }
  }

  private void review(Peer peer) {
    boolean ahead = peer.status != null && offersMore(peer.status);
    peer.aheadSince = ahead ? Math.min(peer.aheadSince, clock.ticks()) : Long.MAX_VALUE;
  }

  private boolean isDue(Peer peer, long now) {
    return peer.status != null
        && peer.aheadSince != Long.MAX_VALUE
        && (now - peer.aheadSince >= GOSSIP_TICKS
            || peer.status.latest().slot() > forkChoice.latest().slot() + 1);
  }

  private boolean offersMore(Message.Status status) {
    return !tangle.isAttached(status.latest())
        && (isHeavier(status) || status.anchorProof().filter(this::mayRaiseAnchor).isPresent());
  }

  private boolean isHeavier(Message.Status status) {
    return new Rank(status.latest(), status.weight()).isAbove(Rank.of(forkChoice.latest()));
  }

  private boolean mayRaiseAnchor(TransactionId proof) {
    long baselineSlot = proof.isBranch() ? proof.slot() - 1 : proof.slot();
    return proof.isSequencer()
        && baselineSlot > forkChoice.anchor().baseline().slot()
        && !tangle.isAttached(proof);
  }

  private void fetch(TransactionId id, Link holder) {
    if (!tangle.attach(id)) {
      gossip.pull(id, holder);
    }
  }

  /** Dense near the latest branch and sparse towards the first, so any fork is found in one try. */
  private List<TransactionId> knownBranches() {
    NavigableSet<TransactionId> known = new TreeSet<>(Comparator.reverseOrder());
    Branch latest = branches.head().latest();
    for (long back = 0; back < latest.slot(); back += 1 + back / 4) {
      branches.lineageAtOrBefore(latest.slot() - back).ifPresent(branch -> known.add(branch.id()));
    }
    known.add(branches.first().id());
    Optional.ofNullable(resumeFrom)
        .flatMap(id -> tangle.isCommitted(id) ? Optional.of(id) : predecessorOf(id))
        .ifPresent(known::add);
    return List.copyOf(known);
  }

  private Optional<TransactionId> predecessorOf(TransactionId branchId) {
    return branches.branch(branchId).map(Branch::predecessorId);
  }

  private Message.Status ownStatus() {
    Branch latest = branches.head().latest();
    return new Message.Status(latest.id(), Rank.of(latest).weight(), forkChoice.anchor().proof());
  }
}
