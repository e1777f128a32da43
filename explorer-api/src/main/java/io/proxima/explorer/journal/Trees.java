package io.proxima.explorer.journal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.explorer.journal.TreeNode.Entry;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.Bytes;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.StoreException;
import java.util.List;
import java.util.function.Predicate;

/** Reads the trees in a store. A page's name is never given to other content, so pages cache. */
final class Trees {
  private static final int CACHED_PAGES = 4096;

  private final KeyValueStore store;
  private final Cache<Bytes, TreeNode> pages =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_PAGES).build();

  Trees(KeyValueStore store) {
    this.store = store;
  }

  TreeNode child(Entry entry) {
    return pages.get(entry.page(), this::load);
  }

  /** The tally of the items below a key, for the price of one path from the root. */
  Tally below(TreeNode node, Bytes key) {
    int before = node.countBelow(key);
    boolean straddles = !node.isLeaf() && before > 0;
    Tally tally = straddles ? below(child(node.entries().get(before - 1)), key) : Tally.NONE;
    for (Entry entry : node.entries().subList(0, straddles ? before - 1 : before)) {
      tally = tally.plus(entry.count(), entry.units());
    }
    return tally;
  }

  /** Visits the items from a key on; false if the visitor stopped that. */
  boolean visit(TreeNode node, Bytes from, Predicate<Item> visitor) {
    int before = node.countBelow(from);
    List<Entry> entries = node.entries();
    for (int i = node.isLeaf() ? before : Math.max(0, before - 1); i < entries.size(); i++) {
      Entry entry = entries.get(i);
      boolean more =
          node.isLeaf()
              ? visitor.test(new Item(entry.key(), Amount.of(entry.units())))
              : visit(child(entry), from, visitor);
      if (!more) {
        return false;
      }
    }
    return true;
  }

  private TreeNode load(Bytes page) {
    byte[] bytes = store.get(Journal.PAGES, page.toArray());
    if (bytes == null) {
      throw new StoreException("the index lacks its page " + page + "; run proxima reindex");
    }
    return TreeNode.read(new ByteReader(bytes));
  }
}
