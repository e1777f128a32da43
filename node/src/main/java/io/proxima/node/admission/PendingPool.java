package io.proxima.node.admission;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.PendingTransactions;
import io.proxima.node.branch.AddedTransactions;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.consensus.LineageListener;
import io.proxima.node.environment.Environment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import io.proxima.node.tangle.TangleListener;
import io.proxima.node.tangle.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The valid non-sequencer transactions that the latest branch lacks, while they can be collected.
 */
public final class PendingPool implements TangleListener, LineageListener {
  private static final int PAGE = 4096;

  private final Environment environment;
  private final Tangle tangle;
  private final BranchStore branches;
  private final Supplier<Branch> latest;
  private final Consumer<ValidTransaction> onPendingAgain;
  private final Map<TransactionId, ValidTransaction> byId = new HashMap<>();
  private final Map<Address, List<ValidTransaction>> bySender = new HashMap<>();
  private final Map<OutputId, List<TransactionId>> spenders = new HashMap<>();

  /**
   * Starts empty.
   *
   * @param onPendingAgain hears of a transaction that returns after a restart or a reorganisation
   */
  public PendingPool(
      Environment environment,
      Tangle tangle,
      BranchStore branches,
      Supplier<Branch> latest,
      Consumer<ValidTransaction> onPendingAgain) {
    this.environment = environment;
    this.tangle = tangle;
    this.branches = branches;
    this.latest = latest;
    this.onPendingAgain = onPendingAgain;
  }

  /** Takes up what was pending when the node last stopped. */
  public void restore() {
    branches.forEachPending(oldestCollectableSlot(), this::addAgain);
  }

  public int size() {
    return byId.size();
  }

  public boolean contains(TransactionId id) {
    return byId.containsKey(id);
  }

  public List<ValidTransaction> page(@Nullable TransactionId after, int limit) {
    PriorityQueue<TransactionId> smallest = new PriorityQueue<>(Comparator.reverseOrder());
    for (TransactionId id : byId.keySet()) {
      if ((after == null || id.compareTo(after) > 0)
          && smallest.add(id)
          && smallest.size() > limit) {
        smallest.remove();
      }
    }
    return smallest.stream().sorted().map(id -> requireNonNull(byId.get(id))).toList();
  }

  /** Leaves out those whose inputs the latest branch has spent, and their descendants. */
  public PendingTransactions from(Address sender) {
    List<ValidTransaction> all = new ArrayList<>(bySender.getOrDefault(sender, List.of()));
    all.sort(Comparator.comparing(ValidTransaction::id));
    Branch branch = latest.get();
    BranchState state = branches.state(branch.id()).orElseThrow();
    Set<TransactionId> doomed = new HashSet<>();
    for (ValidTransaction valid : all) {
      for (OutputId input : valid.transaction().inputs()) {
        TransactionId parent = input.transactionId();
        if (byId.containsKey(parent) ? doomed.contains(parent) : !state.contains(input)) {
          doomed.add(valid.id());
        }
      }
    }
    all.removeIf(valid -> doomed.contains(valid.id()));
    return new PendingTransactions(branch, all);
  }

  /** Whether at least so many pending transactions spend one of a transaction's inputs. */
  boolean hasRivals(Transaction transaction, int count) {
    for (OutputId input : transaction.inputs()) {
      if (spenders.getOrDefault(input, List.of()).size() >= count) {
        return true;
      }
    }
    return false;
  }

  /** Whether another pending transaction with a smaller ID spends one of the same outputs. */
  public boolean hasEarlierRival(Transaction transaction) {
    for (OutputId input : transaction.inputs()) {
      for (TransactionId spender : spenders.getOrDefault(input, List.of())) {
        if (spender.compareTo(transaction.id()) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void onValid(Vertex vertex) {
    if (vertex.origin().isLive()
        && vertex.id().slot() >= oldestCollectableSlot()
        && branches.includedBy(vertex.id(), latest.get()).isEmpty()) {
      add(vertex.valid().orElseThrow());
    }
  }

  @Override
  public void onMoved(List<Branch> reverted, List<Branch> applied) {
    Set<TransactionId> returning = new TreeSet<>();
    long oldest = oldestCollectableSlot();
    for (Branch branch : reverted) {
      if (branch.slot() >= oldest) {
        forEachAdded(branch, returning::add);
      }
    }
    for (Branch branch : applied) {
      if (!byId.isEmpty() || !returning.isEmpty()) {
        forEachAdded(
            branch,
            id -> {
              returning.remove(id);
              remove(id);
            });
      }
    }
    for (TransactionId id : returning) {
      if (!id.isSequencer() && id.slot() >= oldest) {
        branches.transaction(id).ifPresent(this::addAgain);
      }
    }
  }

  public void onSlot() {
    long oldest = oldestCollectableSlot();
    byId.keySet().stream().filter(id -> id.slot() < oldest).toList().forEach(this::remove);
  }

  private void addAgain(ValidTransaction valid) {
    add(valid);
    tangle.add(valid.transaction(), valid, Origin.STORE, 0);
    onPendingAgain.accept(valid);
  }

  private void add(ValidTransaction valid) {
    if (byId.put(valid.id(), valid) == null) {
      Transaction transaction = valid.transaction();
      addTo(bySender, transaction.sender(), valid);
      for (OutputId input : transaction.inputs()) {
        addTo(spenders, input, valid.id());
      }
    }
  }

  private void remove(TransactionId id) {
    ValidTransaction valid = byId.remove(id);
    if (valid != null) {
      removeFrom(bySender, valid.transaction().sender(), other -> other.id().equals(id));
      valid.transaction().inputs().forEach(input -> removeFrom(spenders, input, id::equals));
    }
  }

  /** Nearly every list has one element, and then takes a single small object. */
  private static <K, V> void addTo(Map<K, List<V>> lists, K key, V value) {
    lists.merge(
        key,
        List.of(value),
        (old, added) -> {
          List<V> list = old.size() == 1 ? new ArrayList<>(old) : old;
          list.add(value);
          return list;
        });
  }

  private static <K, V> void removeFrom(Map<K, List<V>> lists, K key, Predicate<V> condition) {
    lists.computeIfPresent(
        key,
        (unused, list) -> {
          if (list.size() == 1) {
            return null;
          }
          list.removeIf(condition);
          return list;
        });
  }

  private void forEachAdded(Branch branch, Consumer<TransactionId> visitor) {
    AddedTransactions added = branches.addedBy(branch.id()).orElseThrow();
    for (List<TransactionId> ids = added.ids(null, PAGE);
        !ids.isEmpty();
        ids = added.ids(ids.get(ids.size() - 1), PAGE)) {
      ids.forEach(visitor);
    }
  }

  /** A tag-along of this slot may have been collected for the branch that is about to come. */
  private long oldestCollectableSlot() {
    return environment.clock().slot() - environment.constants().tagAlongTargetSlots();
  }
}
