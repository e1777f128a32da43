package io.proxima.node.admission;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Submission;
import io.proxima.node.Submission.Accepted;
import io.proxima.node.Submission.Invalid;
import io.proxima.node.Submission.Reason;
import io.proxima.node.Submission.Refused;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.environment.Background;
import io.proxima.node.environment.Environment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import io.proxima.node.tangle.TangleListener;
import io.proxima.node.tangle.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes transactions from clients, peers and sequencers through the workers into the tangle. */
public final class Admission implements TangleListener {
  private static final int CHECKS_PER_TASK = 64;
  private static final Submission KNOWN = new Accepted(false);
  private static final Submission NEW = new Accepted(true);

  /** One call's transactions on their way. */
  private static final class Delivery {
    final Origin origin;
    final Submission[] verdicts;
    final @Nullable Examination[] examined;
    final List<ValidTransaction> accepted = new ArrayList<>();
    final Consumer<List<Submission>> done;
    int open;

    Delivery(int size, Origin origin, Consumer<List<Submission>> done) {
      this.origin = origin;
      this.verdicts = new Submission[size];
      this.examined = new Examination[size];
      this.done = done;
    }
  }

  private final Environment environment;
  private final Tangle tangle;
  private final BranchStore branches;
  private final BranchWriter writer;
  private final Examiner examiner;
  private final Gate gate;
  private final Consumer<TransactionId> onBranchArriving;
  private final Set<TransactionId> beingChecked = new HashSet<>();
  private final Map<TransactionId, List<Consumer<Vertex>>> awaitingVerdict = new HashMap<>();

  public Admission(
      Environment environment,
      Tangle tangle,
      BranchStore branches,
      BranchWriter writer,
      PendingPool pending,
      Capacity capacity,
      Consumer<TransactionId> onBranchArriving) {
    this.environment = environment;
    this.tangle = tangle;
    this.branches = branches;
    this.writer = writer;
    this.examiner = new Examiner(environment, branches, tangle.outputs());
    this.gate = new Gate(environment, tangle.vertices(), pending, capacity);
    this.onBranchArriving = onBranchArriving;
  }

  /** Whether a transaction is in memory or on its way there. */
  public boolean has(TransactionId id) {
    return tangle.vertices().get(id) != null
        || beingChecked.contains(id)
        || branches.wasJustAdded(id);
  }

  /**
   * Admits transactions in their order. Only a client's verdicts are complete: for others, one that
   * waits for its parents counts as accepted.
   */
  public void admit(
      List<Transaction> transactions, Origin origin, Consumer<List<Submission>> done) {
    Delivery delivery = new Delivery(transactions.size(), origin, done);
    List<Integer> urgent = new ArrayList<>();
    List<Integer> bulk = new ArrayList<>();
    for (int i = 0; i < transactions.size(); i++) {
      Transaction transaction = transactions.get(i);
      Submission early = verdictAtSight(transaction, origin);
      delivery.verdicts[i] = early == null ? KNOWN : early;
      if (early == null) {
        beingChecked.add(transaction.id());
        boolean livePeer = origin.isLive() && origin.kind() != Origin.Kind.CLIENT;
        (transaction.isSequencer() && livePeer ? urgent : bulk).add(i);
      }
      if (early == null && transaction.isBranch()) {
        onBranchArriving.accept(transaction.id());
      }
    }
    delivery.open = 1;
    examine(environment.urgent(), transactions, urgent, delivery);
    examine(environment.bulk(), transactions, bulk, delivery);
    examined(delivery);
  }

  @Override
  public void onValid(Vertex vertex) {
    decided(vertex);
  }

  @Override
  public void onRejected(Vertex vertex) {
    decided(vertex);
  }

  public void onSlot() {
    gate.onSlot();
  }

  private @Nullable Submission verdictAtSight(Transaction transaction, Origin origin) {
    Vertex known = tangle.vertices().get(transaction.id());
    boolean client = origin.kind() == Origin.Kind.CLIENT;
    if (known != null && (known.valid().isPresent() || known.rejection().isPresent())) {
      return verdictOn(known, KNOWN);
    }
    if (!client && has(transaction.id())) {
      return KNOWN;
    }
    return gate.refusal(transaction, origin, beingChecked.size());
  }

  private void examine(
      Background worker, List<Transaction> all, List<Integer> positions, Delivery delivery) {
    for (int from = 0; from < positions.size(); from += CHECKS_PER_TASK) {
      List<Integer> part =
          positions.subList(from, Math.min(positions.size(), from + CHECKS_PER_TASK));
      delivery.open++;
      worker.run(
          () -> examiner.examine(part.stream().map(all::get).toList(), delivery.origin),
          results -> {
            for (int i = 0; i < part.size(); i++) {
              delivery.examined[part.get(i)] = results.get(i);
            }
            examined(delivery);
          });
    }
  }

  private void examined(Delivery delivery) {
    if (--delivery.open > 0) {
      return;
    }
    delivery.open = 1;
    for (int i = 0; i < delivery.examined.length; i++) {
      Examination examination = delivery.examined[i];
      if (examination != null) {
        beingChecked.remove(examination.transaction().id());
        delivery.verdicts[i] = enter(examination, delivery, i);
      }
    }
    concluded(delivery);
  }

  private Submission enter(Examination examination, Delivery delivery, int position) {
    Transaction transaction = examination.transaction();
    Origin origin = delivery.origin;
    if (examination.invalid() != null) {
      if (origin.kind() != Origin.Kind.CLIENT) {
        tangle.addInvalid(transaction, examination.invalid(), origin);
      }
      return invalid(examination.invalid());
    }
    if (examination.stale() != null) {
      return examination.stored() ? KNOWN : invalid(examination.stale());
    }
    Submission refusal = gate.refusal(transaction, origin, 0);
    if (refusal == null
        && origin.kind() == Origin.Kind.CLIENT
        && (examination.valid() == null || tangle.vertices().get(transaction.id()) != null)) {
      refusal = unknownInput(transaction);
    }
    if (refusal != null || gate.exceedsShare(examination, origin)) {
      return refusal != null ? refusal : new Refused(Reason.OVERLOADED, "too much is waiting");
    }
    Vertex vertex =
        tangle.add(transaction, examination.valid(), origin, gate.turnOf(transaction, origin));
    boolean isAwaited = origin.kind() == Origin.Kind.CLIENT && !transaction.isSequencer();
    if (isAwaited) {
      delivery.open++;
      whenDecided(
          vertex,
          decided -> {
            decided.valid().ifPresent(delivery.accepted::add);
            delivery.verdicts[position] = verdictOn(decided, NEW);
            concluded(delivery);
          });
    }
    return isAwaited ? delivery.verdicts[position] : verdictOn(vertex, KNOWN);
  }

  /** A client is told of a missing parent at once, since it can send that parent itself. */
  private @Nullable Submission unknownInput(Transaction transaction) {
    Optional<BranchState> state = tangle.outputs().latestState();
    try {
      for (OutputId input : transaction.inputs()) {
        if (tangle.outputs().find(input, state) == null) {
          return new Refused(Reason.UNKNOWN_INPUT, "the node does not know output " + input);
        }
      }
      return null;
    } catch (InvalidTransactionException e) {
      return invalid(e);
    }
  }

  private void whenDecided(Vertex vertex, Consumer<Vertex> action) {
    if (vertex.valid().isPresent() || vertex.rejection().isPresent()) {
      action.accept(vertex);
    } else {
      awaitingVerdict.computeIfAbsent(vertex.id(), unused -> new ArrayList<>()).add(action);
    }
  }

  private void decided(Vertex vertex) {
    List<Consumer<Vertex>> actions = awaitingVerdict.remove(vertex.id());
    if (actions != null) {
      actions.forEach(action -> action.accept(vertex));
    }
  }

  /** What a client was told is accepted is on disk first, so a restart does not lose it. */
  private void concluded(Delivery delivery) {
    if (--delivery.open > 0) {
      return;
    }
    Runnable answer = () -> delivery.done.accept(List.of(delivery.verdicts));
    if (delivery.accepted.isEmpty()) {
      answer.run();
    } else {
      environment.bulk().run(() -> writer.save(delivery.accepted), answer);
    }
  }

  private static Submission verdictOn(Vertex vertex, Submission accepted) {
    return vertex.rejection().map(Admission::invalid).orElse(accepted);
  }

  private static Submission invalid(InvalidTransactionException why) {
    return new Invalid(why.rule(), String.valueOf(why.getMessage()));
  }
}
