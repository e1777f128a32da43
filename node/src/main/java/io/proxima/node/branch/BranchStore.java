package io.proxima.node.branch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.state.NodeTable;
import io.proxima.node.state.PrunedException;
import io.proxima.node.state.Tree;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.StoreException;
import io.proxima.node.store.Table;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the tree of branches from a store; {@link BranchWriter} writes it. */
public final class BranchStore implements History {
  private static final int CACHED_BRANCHES = 2048;

  /** So few branches are cheaper to walk back in the cache than to scan on disk. */
  private static final int WALKED_SLOTS = 8;

  final KeyValueStore store;
  final NodeTable stateNodes;
  final NodeTable addedNodes;
  final Holds holds = new Holds();

  /** Held for writing only while final entries of the lineage table are being replaced. */
  final ReentrantReadWriteLock finalLineage = new ReentrantReadWriteLock();

  private final long horizon;
  private final Cache<TransactionId, Branch> branches = recordCache();
  private final Cache<TransactionId, Commit> commits = recordCache();
  private final Ancestry ancestry = new Ancestry(this);
  private final Branch first;
  private volatile Head head;
  private volatile long oldestStateSlot;
  private volatile Map<TransactionId, ValidTransaction> lastCone = Map.of();

  /**
   * Opens a store, and fills it from the genesis if it is new.
   *
   * @param cacheBytes how much of the trees to keep in memory
   * @throws StoreException if it holds another ledger
   */
  public static BranchStore open(KeyValueStore store, Genesis genesis, long cacheBytes) {
    Ledger ledger = Ledger.of(genesis);
    byte[] stored = store.get(Schema.META, Schema.LEDGER_ID);
    if (stored == null) {
      FirstBranch.importGenesis(store, ledger, genesis);
    } else if (!Hash.of(stored).equals(ledger.id())) {
      throw new StoreException(
          "the database holds ledger " + Hash.of(stored) + ", not ledger " + ledger.id());
    }
    return new BranchStore(store, ledger.constants().horizonSlots(), cacheBytes);
  }

  private BranchStore(KeyValueStore store, long horizon, long cacheBytes) {
    this.store = store;
    this.horizon = horizon;
    stateNodes = new NodeTable(store, Schema.STATE_NODES, cacheBytes - cacheBytes / 8);
    addedNodes = new NodeTable(store, Schema.ADDED_NODES, cacheBytes / 8);
    first = readBranch(meta(Schema.FIRST_BRANCH));
    ByteReader in = meta(Schema.HEAD);
    head = new Head(readBranch(in), Finality.read(in));
    oldestStateSlot = meta(Schema.OLDEST_STATE_SLOT).u64();
  }

  @Override
  public Head head() {
    return head;
  }

  @Override
  public Branch first() {
    return first;
  }

  public Anchor storedAnchor() {
    ByteReader in = meta(Schema.ANCHOR);
    Branch baseline = readBranch(in);
    return new Anchor(
        baseline,
        in.remaining() == 0
            ? Optional.empty()
            : Optional.of(TransactionId.of(in.bytes(TransactionId.LENGTH))));
  }

  @Override
  public Optional<Branch> branch(TransactionId id) {
    return load(branches, Schema.BRANCHES, id, Branch::parse);
  }

  @Override
  public List<Branch> branchesOf(long slot) {
    List<Branch> found = new ArrayList<>();
    store.scan(
        Schema.BRANCHES,
        Schema.slotKey(slot),
        (id, record) -> TransactionId.of(id).slot() == slot && found.add(Branch.parse(record)));
    return found;
  }

  @Override
  public Optional<Branch> lineageAtOrBefore(long slot) {
    List<TransactionId> found = new ArrayList<>();
    if (slot >= 0) {
      store.scanBackward(Schema.LINEAGE, Schema.slotKey(slot), firstInto(found));
    }
    return found.stream().findFirst().flatMap(this::branch);
  }

  @Override
  public Optional<Branch> lineageAfter(long slot) {
    List<TransactionId> found = new ArrayList<>();
    if (slot < Long.MAX_VALUE) {
      store.scan(Schema.LINEAGE, Schema.slotKey(slot + 1), firstInto(found));
    }
    return found.stream().findFirst().flatMap(this::branch);
  }

  public boolean isOnLineage(TransactionId branchId) {
    byte[] stored = store.get(Schema.LINEAGE, Schema.slotKey(branchId.slot()));
    return Arrays.equals(stored, branchId.toArray());
  }

  @Override
  public Optional<StateRoot> stateRoot(TransactionId branchId) {
    return commit(branchId).map(Commit::root);
  }

  @Override
  public Optional<BranchState> state(TransactionId branchId) {
    return commit(branchId)
        .filter(commit -> branchId.equals(first.id()) || isRetained(branchId))
        .map(commit -> new BranchState(commit.root(), outputs(commit), chains(commit)));
  }

  @Override
  public Optional<AddedTransactions> addedBy(TransactionId branchId) {
    return commit(branchId)
        .map(
            commit ->
                new AddedTransactions(
                    commit.root(), new Tree(addedNodes, TransactionId.LENGTH, commit.added())));
  }

  @Override
  public Optional<Branch> includedBy(TransactionId id, Branch tip) {
    finalLineage.readLock().lock();
    try {
      long finalSlot = head.finalAt(Theta.DEFAULT).slot();
      for (Branch at = tip; at != null; at = ancestry.predecessor(at).orElse(null)) {
        if (at.id().timestamp().isBefore(id.timestamp())) {
          break;
        }
        if (at.slot() <= finalSlot
            && at.slot() > id.slot() + WALKED_SLOTS
            && isOnLineage(at.id())) {
          return searchLineage(id, at.slot());
        }
        if (hasAdded(at, id)) {
          return Optional.of(at);
        }
      }
      return Optional.empty();
    } finally {
      finalLineage.readLock().unlock();
    }
  }

  @Override
  public Optional<ValidTransaction> transaction(TransactionId id) {
    return Optional.ofNullable(lastCone.get(id))
        .or(
            () ->
                Optional.ofNullable(store.get(Schema.TRANSACTIONS, id.toArray()))
                    .map(StoredTransaction::parse));
  }

  /** Whether the branch that was hashed last added a transaction. It takes no read. */
  public boolean wasJustAdded(TransactionId id) {
    return lastCone.containsKey(id);
  }

  @Override
  public Optional<Transaction> branchTransaction(TransactionId branchId) {
    return Optional.ofNullable(store.get(Schema.INHERITED, branchId.toArray()))
        .map(Transaction::parse)
        .or(() -> transaction(branchId).map(ValidTransaction::transaction))
        .filter(Transaction::isBranch);
  }

  @Override
  public Optional<TransactionId> trustedAtRestore() {
    List<TransactionId> found = new ArrayList<>();
    store.scan(
        Schema.INHERITED,
        Schema.slotKey(first.slot() + 1),
        (id, transaction) -> !found.add(TransactionId.of(id)));
    return found.stream().findFirst();
  }

  @Override
  public Optional<Hold> holdStateBefore(long slot) {
    return holds.before(slot);
  }

  /** Visits the stored non-sequencer transactions from a slot on that the latest branch lacks. */
  public void forEachPending(long fromSlot, Consumer<ValidTransaction> visitor) {
    store.scan(
        Schema.TRANSACTIONS,
        Schema.slotKey(fromSlot),
        (key, stored) -> {
          TransactionId id = TransactionId.of(key);
          if (!id.isSequencer() && includedBy(id, head.latest()).isEmpty()) {
            visitor.accept(StoredTransaction.parse(stored));
          }
          return true;
        });
  }

  Optional<Commit> commit(TransactionId branchId) {
    return load(commits, Schema.COMMITS, branchId, Commit::parse);
  }

  Tree outputs(Commit commit) {
    return new Tree(stateNodes, OutputId.LENGTH, commit.outputs());
  }

  Tree chains(Commit commit) {
    return new Tree(stateNodes, ChainId.LENGTH, commit.chains());
  }

  ByteReader meta(byte[] key) {
    byte[] value = store.get(Schema.META, key);
    if (value == null) {
      String name = new String(key, StandardCharsets.US_ASCII);
      throw new StoreException("the database is damaged: it has no " + name);
    }
    return new ByteReader(value);
  }

  void publish(Head newHead) {
    head = newHead;
  }

  /** Indexers read a branch's transactions right after it is written. */
  void keepInMemory(List<ValidTransaction> cone) {
    Map<TransactionId, ValidTransaction> byId = new HashMap<>(2 * cone.size());
    cone.forEach(valid -> byId.put(valid.id(), valid));
    lastCone = byId;
  }

  long oldestStateSlot() {
    return oldestStateSlot;
  }

  void retainFrom(long slot) {
    oldestStateSlot = slot;
  }

  void forget(TransactionId branchId) {
    branches.invalidate(branchId);
    commits.invalidate(branchId);
  }

  /** A state shares nodes with that of its fork from the lineage, and goes when that does. */
  private boolean isRetained(TransactionId branchId) {
    TransactionId at = branchId;
    while (at != null && at.slot() >= oldestStateSlot) {
      if (isOnLineage(at)) {
        return true;
      }
      at = branch(at).map(Branch::predecessorId).orElse(null);
    }
    return false;
  }

  /** Searches forward, since most transactions are added by the first branch after them. */
  private Optional<Branch> searchLineage(TransactionId id, long lastSlot) {
    List<Branch> found = new ArrayList<>();
    store.scan(
        Schema.LINEAGE,
        Schema.slotKey(id.slot()),
        (slot, value) -> {
          TransactionId branchId = TransactionId.of(value);
          if (branchId.slot() <= lastSlot) {
            branch(branchId).filter(branch -> hasAdded(branch, id)).ifPresent(found::add);
          }
          return found.isEmpty()
              && branchId.slot() < lastSlot
              && branchId.slot() <= id.slot() + horizon;
        });
    return found.stream().findFirst();
  }

  private boolean hasAdded(Branch branch, TransactionId id) {
    return branch.earliestSlot() <= id.slot()
        && addedBy(branch.id()).orElseThrow(PrunedException::new).contains(id);
  }

  private Branch readBranch(ByteReader in) {
    TransactionId id = TransactionId.of(in.bytes(TransactionId.LENGTH));
    return branch(id)
        .orElseThrow(() -> new StoreException("the database is damaged: it lacks branch " + id));
  }

  private <T> Optional<T> load(
      Cache<TransactionId, T> cache, Table table, TransactionId id, Function<byte[], T> parser) {
    T record = cache.getIfPresent(id);
    if (record == null) {
      byte[] stored = store.get(table, id.toArray());
      if (stored == null) {
        return Optional.empty();
      }
      record = parser.apply(stored);
      cache.put(id, record);
    }
    return Optional.of(record);
  }

  private static BiPredicate<byte[], byte[]> firstInto(List<TransactionId> found) {
    return (slot, id) -> !found.add(TransactionId.of(id));
  }

  private static <T> Cache<TransactionId, T> recordCache() {
    return Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_BRANCHES).build();
  }
}
