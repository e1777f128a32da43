package io.proxima.node.simulation;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.NodeListener;
import io.proxima.node.Submission;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Theta;
import io.proxima.node.core.CoreSettings;
import io.proxima.node.core.NodeCore;
import io.proxima.node.environment.Background;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.sequencer.Sequencer;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.sequencer.Strategy;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.tangle.TangleListener;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A production core with a simulated clock, workers and disk. The disk survives a crash. */
public final class SimulatedNode {
  private static final int LONGEST_TASK_MILLIS = 8;

  private record Run(NodeCore core, BranchStore branches, @Nullable Strategy strategy) {}

  final int index;
  final List<NodeListener> listeners = new ArrayList<>();
  final List<TangleListener> tangleListeners = new ArrayList<>();

  private final World world;
  private final @Nullable SequencerSettings sequencer;
  private final Runnable onUpOrDown;
  private KeyValueStore disk;
  private @Nullable Run current;
  private long skewMillis;
  private long storageBusyUntil;

  SimulatedNode(
      World world,
      int index,
      @Nullable SequencerSettings sequencer,
      KeyValueStore disk,
      Runnable onUpOrDown) {
    this.world = world;
    this.index = index;
    this.sequencer = sequencer;
    this.disk = disk;
    this.onUpOrDown = onUpOrDown;
  }

  public boolean isUp() {
    return current != null;
  }

  public NodeCore core() {
    return running().core;
  }

  public BranchStore history() {
    return running().branches;
  }

  public Branch latest() {
    return history().head().latest();
  }

  public Branch finalBranch() {
    return history().branch(history().head().finalAt(Theta.DEFAULT)).orElseThrow();
  }

  public boolean holdsAsFinal(TransactionId id) {
    return history().includedBy(id, finalBranch()).isPresent();
  }

  /** The node's sequencer, if that plays by the honest strategy's rules. */
  public Sequencer sequencer() {
    return (Sequencer) requireNonNull(running().strategy);
  }

  public void setClockSkewMillis(long skew) {
    skewMillis = skew;
  }

  public void submit(Transaction transaction, Consumer<Submission> verdict) {
    later(0, core -> core.submit(List.of(transaction), all -> verdict.accept(all.get(0))));
  }

  /** Stops at once; work that had not reached the disk is lost. */
  public void crash() {
    current = null;
    onUpOrDown.run();
  }

  /** Gives a node that is down another disk, such as an empty one. */
  public void replaceDisk(KeyValueStore replacement) {
    disk = replacement;
  }

  public void start() {
    if (isUp()) {
      return;
    }
    Scenario scenario = world.scenario();
    BranchStore branches = BranchStore.open(disk, world.genesis(), scenario.capacity.cacheBytes());
    CoreSettings settings =
        new CoreSettings(scenario.capacity, scenario.retainedSlots, world.timeline().now() > 0);
    NodeCore core = new NodeCore(environment(), branches, settings, events());
    SequencerSettings own = sequencer;
    Strategy strategy =
        own == null
            ? null
            : core.addStrategy(view -> scenario.behaviourOf(index).strategy(view, own));
    tangleListeners.forEach(core.tangle()::addListener);
    current = new Run(core, branches, strategy);
    core.start();
    onUpOrDown.run();
    tickOn();
  }

  /** Runs a step of the core after a delay, unless the node has crashed meanwhile. */
  void later(long millis, Consumer<NodeCore> step) {
    Run owner = current;
    if (owner != null) {
      world.timeline().after(millis, () -> stepIfAlive(owner.core, step));
    }
  }

  private void stepIfAlive(NodeCore core, Consumer<NodeCore> step) {
    if (current != null && current.core.equals(core)) {
      step.accept(core);
      core.settle();
    }
  }

  private void tickOn() {
    int tick = world.ledger().constants().tickMillis();
    later(
        tick - Math.floorMod(world.timeline().now() + skewMillis, tick),
        core -> {
          core.onTick();
          tickOn();
        });
  }

  private Environment environment() {
    Instant start = world.ledger().start();
    Background worker = worker(() -> world.random().nextLong(LONGEST_TASK_MILLIS));
    Background storage =
        worker(
            () -> {
              long now = world.timeline().now();
              storageBusyUntil =
                  Math.max(storageBusyUntil, now) + world.random().nextLong(LONGEST_TASK_MILLIS);
              return storageBusyUntil - now;
            });
    return new Environment(
        new LedgerClock(
            world.ledger(), () -> start.plusMillis(world.timeline().now() + skewMillis)),
        new SplittableRandom(world.random().nextLong()),
        world.checks(),
        disk,
        worker,
        worker,
        storage);
  }

  private Background worker(LongSupplier delay) {
    return new Background() {
      @Override
      public <T> void run(Supplier<T> work, Consumer<T> then) {
        later(delay.getAsLong(), core -> then.accept(work.get()));
      }
    };
  }

  private NodeListener events() {
    return new NodeListener() {
      @Override
      public void onHead(Head head) {
        listeners.forEach(listener -> listener.onHead(head));
      }
    };
  }

  private Run running() {
    return requireNonNull(current, "the node is down");
  }
}
