package io.proxima.node.tangle;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The UTXO tangle: takes signed transactions in any order, and works out the verdict and coverage
 * of each from its past alone. Only the core's thread may use it.
 */
public final class Tangle {
  /** How long a transaction may wait for parents, and how long a bad verdict is remembered. */
  private static final int WAITING_SLOTS = 4;

  private final Environment environment;
  private final Vertices vertices = new Vertices();
  private final Waiters waiters = new Waiters();
  private final TangleListeners listeners = new TangleListeners();
  private final OutputFinder outputs;
  private final Verdicts verdicts;
  private final Solidifier solidifier;
  private final Baselines baselines;
  private final Attacher attacher;
  private final long waitingSlots;

  public Tangle(Environment environment, BranchStore branches, BranchWriter writer) {
    this.environment = environment;
    LedgerClock clock = environment.clock();
    outputs = new OutputFinder(vertices, branches);
    verdicts = new Verdicts(clock, vertices, waiters, listeners);
    solidifier = new Solidifier(environment, vertices, outputs, waiters, verdicts, listeners);
    baselines = new Baselines(environment, branches, writer, vertices, waiters, listeners);
    attacher =
        new Attacher(
            environment, branches, vertices, solidifier, baselines, waiters, verdicts, listeners);
    waitingSlots =
        clock.ticksOfAtLeast(WAITING_SLOTS * Timestamp.TICKS_PER_SLOT, Duration.ofSeconds(15))
            / Timestamp.TICKS_PER_SLOT;
  }

  public void addListener(TangleListener listener) {
    listeners.add(listener);
  }

  public Vertices vertices() {
    return vertices;
  }

  public OutputFinder outputs() {
    return outputs;
  }

  /** How many transactions wait for their inputs or their time. */
  public int waitingCount() {
    return vertices.unsolidCount() + verdicts.heldCount();
  }

  /**
   * Adds a transaction that has passed the checks that need nothing else.
   *
   * @param valid the result of its scripts, if the caller has already run them
   * @param notBefore a tick until which it is held back, besides its own timestamp
   */
  public Vertex add(
      Transaction transaction, @Nullable ValidTransaction valid, Origin origin, long notBefore) {
    Vertex known = vertices.get(transaction.id());
    if (known != null) {
      // Its inputs may have come into view with a branch, which wakes nobody.
      solidifier.gather(known);
      return known;
    }
    Vertex vertex = insert(transaction, origin, notBefore);
    if (valid != null) {
      verdicts.accept(vertex, valid);
    } else {
      solidifier.solidify(vertex);
    }
    if (needsAttaching(vertex) && verdicts.isDue(vertex)) {
      waiters.soon(() -> attacher.attach(vertex));
    }
    return vertex;
  }

  /** Remembers an invalid transaction for a while, so that its descendants get their verdict. */
  public void addInvalid(Transaction transaction, InvalidTransactionException why, Origin origin) {
    if (vertices.get(transaction.id()) == null) {
      verdicts.reject(insert(transaction, origin, 0), why);
    }
  }

  /** Attaches a sequencer transaction of any age; false if the node does not have it. */
  public boolean attach(TransactionId id) {
    Vertex vertex = attacher.load(id);
    if (vertex != null && id.isSequencer() && vertex.releaseAt <= environment.clock().ticks()) {
      waiters.soon(() -> attacher.attach(vertex));
    }
    return vertex != null;
  }

  /** Whether a sequencer transaction's cone is known to be valid. */
  public boolean isAttached(TransactionId id) {
    Vertex vertex = vertices.get(id);
    return (vertex != null && vertex.attached) || (id.isBranch() && baselines.isCommitted(id));
  }

  public boolean isCommitted(TransactionId branchId) {
    return baselines.isCommitted(branchId);
  }

  /** Has an attached branch hashed and written; false if it is no longer in memory. */
  public boolean commit(TransactionId branchId) {
    return baselines.commit(branchId);
  }

  /** What is known over a committed branch. Ask anew each time, as idle baselines are dropped. */
  public Baseline baseline(Branch branch) {
    return baselines.get(branch.id());
  }

  /** Starts the cone of a new milestone, from that of its predecessor on this baseline, if any. */
  public ConeDraft draft(Baseline baseline, Optional<Tip> predecessor) {
    Cone cone = predecessor.map(tip -> tip.cone.copy()).orElseGet(() -> new Cone(baseline.members));
    return new ConeDraft(baseline, cone, () -> attacher.walk(baseline, new Needs()));
  }

  /** Lets go of what was held back until now. */
  public void onTick() {
    verdicts.releaseDue(
        vertex -> {
          if (vertex.id().isSequencer()) {
            attacher.attach(vertex);
          } else {
            listeners.onReleased(vertex);
          }
        });
  }

  /** Frees memory. A transaction that is needed again is read from disk or pulled. */
  public void onSlot() {
    long slot = environment.clock().slot();
    long payableSlots = environment.constants().tagAlongTargetSlots();
    evictIf(
        vertex -> {
          boolean payment = vertex.valid != null && !vertex.id().isSequencer();
          long stay = payment && vertex.origin().isLive() ? payableSlots : 0;
          Attachment rival = vertex.uncommittedBranch;
          return vertex.lastSlot + stay < slot
              || (rival != null
                  && vertex.id().slot() < slot
                  && baselines.isSpent(rival.baseline().id()));
        });
    baselines.dropIdle();
  }

  public void evictIf(Predicate<Vertex> condition) {
    vertices.evictIf(condition);
    waiters.dropEvicted();
  }

  /** Does the work that the last events have made possible. */
  public void settle() {
    waiters.runReady();
    solidifier.flush();
  }

  private Vertex insert(Transaction transaction, Origin origin, long notBefore) {
    long releaseAt = Math.max(notBefore, transaction.timestamp().ticks());
    long arrival = Math.max(releaseAt, environment.clock().ticks()) / Timestamp.TICKS_PER_SLOT;
    Vertex vertex = new Vertex(transaction, origin, releaseAt, arrival + waitingSlots);
    vertices.add(vertex);
    waiters.progressed(transaction.id());
    return vertex;
  }

  /** An old milestone matters only inside a later cone, whose validity implies its own. */
  private boolean needsAttaching(Vertex vertex) {
    TransactionId id = vertex.id();
    return id.isBranch() || (id.isSequencer() && id.slot() + 1 >= environment.clock().slot());
  }
}
