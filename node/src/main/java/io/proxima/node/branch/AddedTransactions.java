package io.proxima.node.branch;

import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.state.Tree;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The IDs of the transactions that one branch added to the ledger. */
public final class AddedTransactions {
  private final StateRoot root;
  private final Tree ids;

  AddedTransactions(StateRoot root, Tree ids) {
    this.root = root;
    this.ids = ids;
  }

  public List<TransactionId> ids(@Nullable TransactionId after, int limit) {
    return ids.entries(after == null ? null : after.toArray(), limit).stream()
        .map(entry -> TransactionId.of(entry.getKey()))
        .toList();
  }

  public boolean contains(TransactionId id) {
    return ids.get(id.toArray()) != null;
  }

  public Proof prove(TransactionId id) {
    return new Proof(root, ids.path(id.toArray()));
  }

  /** The encoded nodes of the tree of IDs, each fork before its children. */
  public Iterator<byte[]> nodes() {
    return ids.encodedNodes();
  }
}
