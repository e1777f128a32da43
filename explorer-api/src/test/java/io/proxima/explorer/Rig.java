package io.proxima.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.explorer.feed.Feed;
import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.Indexer;
import io.proxima.explorer.index.Progress;
import io.proxima.explorer.query.Addresses;
import io.proxima.explorer.query.Balance;
import io.proxima.explorer.query.Branches;
import io.proxima.explorer.query.Chains;
import io.proxima.explorer.query.Delegations;
import io.proxima.explorer.query.Outputs;
import io.proxima.explorer.query.Sequencers;
import io.proxima.explorer.status.SpendableFunds;
import io.proxima.explorer.status.Statuses;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.QueryException;
import io.proxima.explorer.view.Views;
import io.proxima.explorer.view.Waiters;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.value.Bytes;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.store.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** An index with no thread of its own: it moves only when the test says so. */
final class Rig implements AutoCloseable {
  final ScriptedNode node;
  final KeyValueStore store;
  final Views views;
  final Addresses addresses;
  final Outputs outputs;
  final Chains chains;
  final Delegations delegations;
  final Sequencers sequencers;
  final Branches branches;
  final Statuses statuses;
  final SpendableFunds funds;
  final Feed feed;

  private final Waiters waiters = new Waiters();
  private final Indexer indexer;

  Rig() {
    this(new ScriptedNode(Block.GENESIS));
  }

  Rig(ScriptedNode node) {
    this(node, new MemoryStore());
  }

  Rig(ScriptedNode node, KeyValueStore store) {
    this.node = node;
    this.store = store;
    Index index = new Index(node.ledger().constants(), node.history(), store);
    indexer = new Indexer(index, Progress.NONE);
    views = new Views(index);
    addresses = new Addresses(views);
    outputs = new Outputs(views);
    chains = new Chains(views);
    delegations = new Delegations(views);
    sequencers = new Sequencers(views);
    branches = new Branches(views);
    statuses = new Statuses(node, views, waiters);
    funds = new SpendableFunds(node, views, waiters);
    feed = new Feed(views, waiters);
    catchUp();
  }

  void catchUp() {
    indexer.catchUp();
    waiters.wakeAll();
  }

  void follow(Block tip) {
    node.follow(tip);
    catchUp();
  }

  void follow(Block tip, Block settled) {
    node.follow(tip, settled);
    catchUp();
  }

  Balance balance(PublicKey owner) {
    return balance(owner, At.LATEST);
  }

  Balance balance(PublicKey owner, At at) {
    return addresses.balance(owner.address(), at).value();
  }

  /** Every item of a list, walked page by page. */
  static <T> List<T> walk(At at, int limit, Function<PageRequest, Page<T>> list) {
    List<T> items = new ArrayList<>();
    String cursor = null;
    do {
      Page<T> page = list.apply(new PageRequest(at, limit, cursor));
      assertThat(page.items()).hasSizeLessThanOrEqualTo(limit);
      items.addAll(page.items());
      cursor = page.nextCursor();
    } while (cursor != null);
    return items;
  }

  static void assertRefused(QueryException.Reason reason, Runnable question) {
    assertThatThrownBy(question::run)
        .isInstanceOfSatisfying(
            QueryException.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
  }

  /** Every stored byte. */
  static Map<String, Bytes> dump(KeyValueStore store) {
    Map<String, Bytes> entries = new TreeMap<>();
    for (String name : List.of("rows", "pages", "spenders", "lineage")) {
      store.scan(
          new Table(name),
          new byte[0],
          (key, value) -> entries.put(name + " " + Bytes.of(key), Bytes.of(value)) == null);
    }
    return entries;
  }

  void assertEqualsRebuild() {
    try (Rig rebuilt = new Rig(node)) {
      assertThat(dump(store)).isEqualTo(dump(rebuilt.store));
    }
  }

  @Override
  public void close() {
    waiters.close();
    store.close();
  }
}
