package io.proxima.node.runtime;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.LocalSequencer;
import io.proxima.node.Milestone;
import io.proxima.node.Node;
import io.proxima.node.NodeListener;
import io.proxima.node.NodeStatus;
import io.proxima.node.PendingTransactions;
import io.proxima.node.Submission;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.core.CoreSettings;
import io.proxima.node.core.NodeCore;
import io.proxima.node.environment.Checks;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.LinkListener;
import io.proxima.node.peer.Message;
import io.proxima.node.sequencer.Sequencer;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.tangle.Vertex;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node on real threads, a real clock and RocksDB. */
public final class RunningNode implements Node, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RunningNode.class);

  private final NodeDatabase database;
  private final LedgerClock clock;
  private final TransactionValidator validator;
  private final CoreThread thread = new CoreThread();
  private final Workers workers = new Workers();
  private final NodeListeners listeners = new NodeListeners();
  private final NodeCore core;
  private final List<LocalSequencer> sequencers = new ArrayList<>();
  private volatile NodeStatus status;

  /**
   * Opens the database and starts.
   *
   * @throws StoreException if the database cannot be used
   */
  public static RunningNode start(Genesis genesis, NodeSettings settings) {
    NodeDatabase database = NodeDatabase.open(genesis, settings.database());
    RunningNode node = new RunningNode(Ledger.of(genesis), database, settings);
    node.thread.start(node.core, node.clock, () -> node.status = node.core.status());
    return node;
  }

  private RunningNode(Ledger ledger, NodeDatabase database, NodeSettings settings) {
    this.database = database;
    clock = new LedgerClock(ledger, InstantSource.system());
    validator = new TransactionValidator(ledger, Signatures.fastest());
    Environment environment =
        new Environment(
            clock,
            new SplittableRandom(),
            Checks.of(validator),
            database.store(),
            thread.on(workers.bulk),
            thread.on(workers.urgent),
            thread.on(workers.storage));
    CoreSettings policies =
        new CoreSettings(
            NodeDatabase.capacity(), settings.retainedSlots(), settings.expectsPeers());
    core = new NodeCore(environment, database.history(), policies, listeners);
    for (SequencerSettings each : settings.sequencers()) {
      Sequencer sequencer = core.addStrategy(view -> new Sequencer(view, each));
      sequencers.add(new SequencerControls(sequencer, thread));
    }
    listeners.all.add(new FinalityAlarm(LOG::warn));
    status = core.status();
  }

  /** Where a transport delivers its links and their messages. */
  public LinkListener links() {
    return new LinkListener() {
      @Override
      public void connected(Link link) {
        thread.post(() -> core.connected(link));
      }

      @Override
      public void received(Link link, Message message, Runnable done) {
        thread.post(() -> core.received(link, message, done));
      }

      @Override
      public void disconnected(Link link) {
        thread.post(() -> core.disconnected(link));
      }
    };
  }

  /** Completes when the node is closed, or fails with what stopped it, such as a full disk. */
  public CompletableFuture<Void> stopped() {
    return thread.stopped().copy();
  }

  @Override
  public Ledger ledger() {
    return clock.ledger();
  }

  @Override
  public TransactionValidator validator() {
    return validator;
  }

  @Override
  public Timestamp now() {
    return clock.now();
  }

  @Override
  public BranchStore history() {
    return database.history();
  }

  @Override
  public CompletableFuture<List<Submission>> submit(List<Transaction> transactions) {
    return thread.ask(answer -> core.submit(transactions, answer::complete));
  }

  @Override
  public CompletableFuture<Optional<ValidTransaction>> transaction(TransactionId id) {
    return CompletableFuture.completedFuture(
        Optional.ofNullable(core.tangle().vertices().get(id))
            .filter(vertex -> !id.isSequencer() || vertex.rejection().isEmpty())
            .flatMap(Vertex::valid)
            .or(() -> history().transaction(id)));
  }

  @Override
  public CompletableFuture<Map<OutputId, Output>> outputs(List<OutputId> ids) {
    return CompletableFuture.completedFuture(core.tangle().outputs().findAll(ids));
  }

  @Override
  public CompletableFuture<List<ValidTransaction>> pending(
      @Nullable TransactionId after, int limit) {
    return thread.ask(answer -> answer.complete(core.pending().page(after, limit)));
  }

  @Override
  public CompletableFuture<PendingTransactions> pendingFrom(Address sender) {
    return thread.ask(answer -> answer.complete(core.pending().from(sender)));
  }

  @Override
  public CompletableFuture<List<Milestone>> recentMilestones(long fromSlot, int limit) {
    return thread.ask(answer -> answer.complete(core.recentMilestones(fromSlot, limit)));
  }

  @Override
  public NodeStatus status() {
    return status;
  }

  @Override
  public List<LocalSequencer> sequencers() {
    return Collections.unmodifiableList(sequencers);
  }

  @Override
  public void addListener(NodeListener listener) {
    listeners.all.add(listener);
  }

  @Override
  public void removeListener(NodeListener listener) {
    listeners.all.remove(listener);
  }

  @Override
  public void close() {
    thread.stop();
    workers.close();
    database.close();
  }
}
