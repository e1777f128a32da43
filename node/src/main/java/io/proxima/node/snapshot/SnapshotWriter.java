package io.proxima.node.snapshot;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.proof.TreeNodes;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.AddedTransactions;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Hold;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Writes one snapshot, and holds its state back from pruning until it is closed. */
final class SnapshotWriter implements AutoCloseable {
  private final Ledger ledger;
  private final History history;
  private final Transaction trusted;
  private final BranchState state;
  private final Hold hold;

  private SnapshotWriter(
      Ledger ledger, History history, Transaction trusted, BranchState state, Hold hold) {
    this.ledger = ledger;
    this.history = history;
    this.trusted = trusted;
    this.state = state;
    this.hold = hold;
  }

  /** Empty if the node lacks the branch, or the state of its predecessor. */
  static Optional<SnapshotWriter> open(Ledger ledger, History history, TransactionId trustedId) {
    Transaction trusted = history.branchTransaction(trustedId).orElse(null);
    Hold hold = trusted == null ? null : history.holdStateBefore(trustedId.slot()).orElse(null);
    if (trusted == null || hold == null) {
      return Optional.empty();
    }
    Optional<BranchState> state = history.state(Ancestor.predecessorOf(trusted));
    if (state.isEmpty()) {
      hold.close();
    }
    return state.map(found -> new SnapshotWriter(ledger, history, trusted, found, hold));
  }

  SnapshotSummary summary() {
    return new SnapshotSummary(
        trusted.id(), Ancestor.predecessorOf(trusted), state.root().hash(), state.outputCount());
  }

  void write(OutputStream stream, Progress progress) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.write(new Header(ledger.id(), trusted.id()).toArray());
    writeBlock(out, trusted.toArray());
    Deque<AddedTransactions> oldestFirst = new ArrayDeque<>();
    TransactionId newest = Ancestor.predecessorOf(trusted);
    for (TransactionId id = newest; Ancestor.isNeeded(id, newest, ledger.constants()); ) {
      out.write(require(history.stateRoot(id), id).toArray());
      oldestFirst.addFirst(require(history.addedBy(id), id));
      if (id.slot() == 0) {
        break;
      }
      Transaction transaction = require(history.branchTransaction(id), id);
      writeBlock(out, transaction.toArray());
      id = Ancestor.predecessorOf(transaction);
    }
    for (AddedTransactions added : oldestFirst) {
      writeTree(out, added.nodes(), keys -> {});
    }
    writeTree(out, state.outputNodes(), keys -> progress.outputs(keys, state.outputCount()));
  }

  @Override
  public void close() {
    hold.close();
  }

  private static void writeTree(DataOutputStream out, Iterator<byte[]> nodes, LongConsumer written)
      throws IOException {
    long keys = 0;
    while (nodes.hasNext()) {
      byte[] node = nodes.next();
      writeBlock(out, node);
      if (TreeNodes.isLeaf(node)) {
        keys += TreeNodes.keyCount(node);
        written.accept(keys);
      }
    }
  }

  private static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }

  private static <T> T require(Optional<T> part, TransactionId branchId) {
    return part.orElseThrow(
        () -> new SnapshotException("the database lacks a part of branch " + branchId));
  }
}
