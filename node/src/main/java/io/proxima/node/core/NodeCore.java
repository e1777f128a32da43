package io.proxima.node.core;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.Milestone;
import io.proxima.node.NodeListener;
import io.proxima.node.NodeStatus;
import io.proxima.node.Submission;
import io.proxima.node.admission.Admission;
import io.proxima.node.admission.Capacity;
import io.proxima.node.admission.PendingPool;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Pruner;
import io.proxima.node.consensus.Checkpoints;
import io.proxima.node.consensus.ForkChoice;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.gossip.Gossip;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import io.proxima.node.sequencer.CovenantScan;
import io.proxima.node.sequencer.Strategy;
import io.proxima.node.sequencer.View;
import io.proxima.node.sync.Sync;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Wires the tangle to fork choice, peers and strategies. One thread drives it: it calls {@link
 * #onTick} at each tick, delivers messages and the workers' results, and then calls {@link
 * #settle}.
 */
public final class NodeCore {
  private static final Duration WAIT_FOR_PEERS = Duration.ofSeconds(5);

  private final Environment environment;
  private final BranchStore branches;
  private final Tangle tangle;
  private final ForkChoice forkChoice;
  private final Admission admission;
  private final PendingPool pending;
  private final Gossip gossip;
  private final Sync sync;
  private final RecentMilestones recent;
  private final List<Strategy> strategies = new ArrayList<>();
  private final long aloneFrom;
  private long slot;

  public NodeCore(
      Environment environment, BranchStore branches, CoreSettings settings, NodeListener events) {
    this.environment = environment;
    this.branches = branches;
    LedgerClock clock = environment.clock();
    BranchWriter writer = new BranchWriter(branches);
    Pruner pruner = new Pruner(branches, settings.retainedSlots());
    Checkpoints checkpoints =
        new Checkpoints(environment.storage(), writer, pruner, head -> onHead(head, events));
    Capacity capacity = settings.capacity();
    tangle = new Tangle(environment, branches, writer);
    forkChoice = new ForkChoice(clock, tangle, branches, checkpoints, events);

    pending =
        new PendingPool(environment, tangle, branches, forkChoice::latest, this::onPendingAgain);
    admission =
        new Admission(environment, tangle, branches, writer, pending, capacity, forkChoice::expect);
    gossip = new Gossip(environment, tangle, branches, admission);
    sync = new Sync(environment, tangle, branches, forkChoice, admission, gossip, capacity);
    recent = new RecentMilestones(clock, events);
    List.of(pending, admission, forkChoice, gossip, recent).forEach(tangle::addListener);
    forkChoice.addListener(pending);
    slot = clock.slot();
    long wait = clock.ticksOfAtLeast(Timestamp.TICKS_PER_SLOT, WAIT_FOR_PEERS);
    aloneFrom = settings.expectsPeers() ? clock.ticks() + wait : 0;
  }

  /** Adds a strategy, before {@link #start}. */
  public <S extends Strategy> S addStrategy(Function<View, S> factory) {
    Consumer<Transaction> issuer =
        own -> admission.admit(List.of(own), Origin.SEQUENCER, verdicts -> {});
    S strategy =
        factory.apply(
            new View(environment, tangle, forkChoice, branches, pending, this::isSynced, issuer));
    strategies.add(strategy);
    tangle.addListener(strategy);
    return strategy;
  }

  /** Takes up from the disk what was under way when the node last stopped. */
  public void start() {
    long latestSlot = forkChoice.latest().slot();
    Stream.concat(
            branches.branchesOf(latestSlot).stream(), branches.branchesOf(latestSlot + 1).stream())
        .filter(branch -> branch.slot() > 0 && tangle.isCommitted(branch.id()))
        .forEach(forkChoice::consider);
    pending.restore();
    if (!strategies.isEmpty()) {
      CovenantScan scan =
          new CovenantScan(
              environment.bulk(),
              branches,
              forkChoice::latest,
              outputs -> strategies.forEach(strategy -> strategy.onCovenants(outputs)));
      tangle.addListener(scan);
      forkChoice.addListener(scan);
      scan.start();
    }
  }

  public void onTick() {
    if (environment.clock().slot() != slot) {
      slot = environment.clock().slot();
      tangle.onSlot();
      forkChoice.onSlot();
      admission.onSlot();
      pending.onSlot();
      sync.onSlot();
    }
    tangle.onTick();
    forkChoice.decide();
    sync.onTick();
    strategies.forEach(Strategy::onTick);
    gossip.onTick();
  }

  /** Does the work that the last events have made possible. */
  public void settle() {
    tangle.settle();
    forkChoice.decide();
    sync.advance();
    gossip.flush();
  }

  public void submit(List<Transaction> transactions, Consumer<List<Submission>> done) {
    admission.admit(transactions, Origin.CLIENT, done);
  }

  public void connected(Link link) {
    gossip.connected(link);
    sync.connected(link);
    List<ValidTransaction> waiting = pending.page(null, Message.MAX_ITEMS);
    gossip.announceTo(link, waiting.stream().map(ValidTransaction::id).toList());
  }

  public void disconnected(Link link) {
    gossip.disconnected(link);
    sync.disconnected(link);
  }

  public void received(Link link, Message message, Runnable done) {
    if (message instanceof Message.Transactions pushed) {
      gossip.onTransactions(link, pushed.transactions(), done);
    } else if (message instanceof Message.Pull pull) {
      gossip.onPull(link, pull.ids(), done);
    } else if (message instanceof Message.GetHistory request) {
      sync.onGetHistory(link, request, done);
    } else if (message instanceof Message.HistoryPage page) {
      sync.onHistoryPage(link, page.transactions(), done);
    } else if (message instanceof Message.Announce announce) {
      gossip.onAnnounce(link, announce.ids());
      done.run();
    } else {
      sync.onStatus(link, (Message.Status) message);
      done.run();
    }
  }

  public Tangle tangle() {
    return tangle;
  }

  public PendingPool pending() {
    return pending;
  }

  public List<Milestone> recentMilestones(long fromSlot, int limit) {
    return recent.from(fromSlot, limit);
  }

  public NodeStatus status() {
    return new NodeStatus(
        isSynced(),
        branches.head().latest().slot(),
        sync.targetSlot(),
        sync.peerCount(),
        tangle.vertices().count(),
        pending.size(),
        tangle.waitingCount(),
        forkChoice.finalityBreaks());
  }

  /** A node that hears of nothing better carries on, so a halted network restarts by itself. */
  private boolean isSynced() {
    return !sync.isBehind()
        && (environment.clock().ticks() >= aloneFrom || sync.hasHeardFromACurrentPeer());
  }

  private void onHead(Head head, NodeListener events) {
    if (head.latest().slot() + 1 >= environment.clock().slot()) {
      sync.sendStatus();
    }
    events.onHead(head);
  }

  private void onPendingAgain(ValidTransaction valid) {
    gossip.announce(valid.id());
    strategies.forEach(strategy -> strategy.onPendingAgain(valid));
  }
}
