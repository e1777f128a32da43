package io.proxima.explorer;

import io.proxima.explorer.feed.Feed;
import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.IndexFiles;
import io.proxima.explorer.query.Addresses;
import io.proxima.explorer.query.Branches;
import io.proxima.explorer.query.Chains;
import io.proxima.explorer.query.Delegations;
import io.proxima.explorer.query.Outputs;
import io.proxima.explorer.query.Sequencers;
import io.proxima.explorer.status.SpendableFunds;
import io.proxima.explorer.status.Statuses;
import io.proxima.explorer.view.Views;
import io.proxima.explorer.view.Waiters;
import io.proxima.node.Node;
import io.proxima.node.branch.Branch;
import io.proxima.node.store.KeyValueStore;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running index of a node. Every method may be called from any thread. */
public final class Explorer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Explorer.class);

  private final Node node;
  private final KeyValueStore store;
  private final Views views;
  private final Addresses addresses;
  private final Follower follower;
  private final Waiters waiters = new Waiters();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /**
   * Opens or creates the index in a directory, and brings it up to date in the background.
   *
   * @throws StoreException if it is in use, damaged or of a later format
   */
  public static Explorer open(Node node, Path directory) {
    return on(node, IndexFiles.openFor(node.history(), directory));
  }

  /** As {@link #open}, on an empty store or this node's own, which it closes in the end. */
  public static Explorer on(Node node, KeyValueStore store) {
    Explorer explorer = new Explorer(node, store);
    node.addListener(explorer.follower);
    explorer.follower.start();
    return explorer;
  }

  private Explorer(Node node, KeyValueStore store) {
    this.node = node;
    this.store = store;
    Index index = new Index(node.ledger().constants(), node.history(), store);
    views = new Views(index);
    addresses = new Addresses(views);
    listeners.add(waiters::wakeAll);
    follower = new Follower(index, () -> listeners.forEach(Explorer::tell));
  }

  public Addresses addresses() {
    return addresses;
  }

  public Outputs outputs() {
    return new Outputs(views);
  }

  public Chains chains() {
    return new Chains(views);
  }

  public Delegations delegations() {
    return new Delegations(views);
  }

  public Sequencers sequencers() {
    return new Sequencers(views);
  }

  public Branches branches() {
    return new Branches(views);
  }

  public Statuses statuses() {
    return new Statuses(node, views, waiters);
  }

  public SpendableFunds funds() {
    return new SpendableFunds(node, views, waiters);
  }

  public Feed feed() {
    return new Feed(views, waiters);
  }

  /** The newest indexed branch; empty while the starting state is being indexed. */
  public Optional<Branch> indexed() {
    return views.index().tip().map(Index.Tip::branch);
  }

  /** Completes when the index first reaches the node's latest branch. */
  public CompletableFuture<Void> caughtUp() {
    return follower.caughtUp.copy();
  }

  /** Completes on closing, and fails if indexing has died, say of a full disk. */
  public CompletableFuture<Void> stopped() {
    return follower.stopped.copy();
  }

  /** It runs on the indexer's thread whenever the index has moved, so it must return at once. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Call it before the node is closed. */
  @Override
  public void close() {
    node.removeListener(follower);
    follower.close();
    waiters.close();
    store.close();
  }

  private static void tell(Runnable listener) {
    try {
      listener.run();
    } catch (RuntimeException failure) {
      LOG.warn("A listener of the index failed; indexing goes on", failure);
    }
  }
}
