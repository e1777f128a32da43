package io.proxima.node.snapshot;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.proof.TreeNodes;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a snapshot. Each piece is named by a hash in a piece before it, starting from the trusted
 * ID, so nothing unchecked is passed on, and the file has no say in where it ends.
 */
final class SnapshotReader {
  /** Takes the checked content. */
  interface Sink {
    Sink NONE = new Sink() {};

    /** Some of the IDs that the next branch added, ascending. */
    default void ids(List<TransactionId> ids) {}

    /** Some of the outputs of the next branch, which is then the last. */
    default void outputs(List<IdentifiedOutput> outputs) {}

    /** Completes a branch. The oldest comes first. */
    default void branch(Ancestor branch) {}

    default void end(Transaction trusted) {}
  }

  private interface LeafVisitor {
    void visit(List<Map.Entry<byte[], byte[]>> entries, long keysInTree);
  }

  /** A full leaf of the longest values that the encoding allows. */
  private static final int MAX_NODE = 2 + TreeNodes.LEAF_CAPACITY * (OutputId.LENGTH + 2 + 0xffff);

  /** A fork for each nibble of the longest key, and a leaf. */
  private static final int MAX_HEIGHT = 2 * OutputId.LENGTH + 1;

  private final Ledger ledger;
  private final SnapshotInput in;
  private final Sink sink;
  private final Progress progress;
  private long outputCount;

  SnapshotReader(Ledger ledger, SnapshotInput in, Sink sink, Progress progress) {
    this.ledger = ledger;
    this.in = in;
    this.sink = sink;
    this.progress = progress;
  }

  /** Without a trusted ID, checks the snapshot against the one that it names itself. */
  SnapshotSummary read(@Nullable TransactionId trustedId) throws IOException {
    Header header = Header.read(in);
    if (!header.ledgerId().equals(ledger.id())) {
      throw new SnapshotException(
          "it is of ledger " + header.ledgerId() + ", but the genesis is of " + ledger.id());
    }
    if (trustedId != null && !trustedId.equals(header.trustedId())) {
      throw new SnapshotException(
          "it goes with branch " + header.trustedId() + ", not with the trusted " + trustedId);
    }
    try {
      return readBody(header);
    } catch (MalformedException | InvalidTransactionException e) {
      throw in.damaged(String.valueOf(e.getMessage()));
    } catch (IndexOutOfBoundsException e) {
      throw in.damaged("a tree node is malformed");
    }
  }

  private SnapshotSummary readBody(Header header) throws IOException {
    Transaction trusted = readBranchTransaction(header.trustedId());
    // The signature covers the ledger ID, which ties the header to the trusted ID too.
    new TransactionValidator(ledger).checkAlone(trusted);
    Deque<Ancestor> oldestFirst = readAncestors(trusted);
    Ancestor newest = oldestFirst.getLast();
    for (Ancestor branch : oldestFirst) {
      readTree(branch.root().transactions(), TransactionId.LENGTH, (ids, total) -> passIds(ids));
      if (branch.equals(newest)) {
        readTree(branch.root().outputs(), OutputId.LENGTH, this::passOutputs);
      }
      sink.branch(branch);
    }
    in.expectEnd();
    sink.end(trusted);
    return new SnapshotSummary(trusted.id(), newest.id(), newest.root().hash(), outputCount);
  }

  private Deque<Ancestor> readAncestors(Transaction trusted) throws IOException {
    Deque<Ancestor> oldestFirst = new ArrayDeque<>();
    TransactionId newest = Ancestor.predecessorOf(trusted);
    Transaction successor = trusted;
    while (successor != null) {
      TransactionId id = Ancestor.predecessorOf(successor);
      if (!Ancestor.isNeeded(id, newest, ledger.constants())) {
        break;
      }
      StateRoot root = StateRoot.read(new ByteReader(in.bytes(4 * Hash.LENGTH)));
      StemLock stem = successor.outputs().get(Ancestor.STEM).stem().orElseThrow();
      if (!root.hash().equals(stem.predecessorRoot())) {
        throw in.damaged("the state root of branch " + id + " is not the one recorded");
      }
      successor = id.slot() == 0 ? null : readBranchTransaction(id);
      oldestFirst.addFirst(new Ancestor(id, root, successor));
    }
    return oldestFirst;
  }

  private Transaction readBranchTransaction(TransactionId id) throws IOException {
    Transaction found = Transaction.parse(in.block(ledger.constants().maxTransactionBytes()));
    if (!found.id().equals(id)) {
      throw in.damaged("the transaction of branch " + id + " has another hash");
    }
    boolean shaped =
        found.isBranch()
            && found.inputs().size() == 2
            && found.outputs().size() == 2
            && found.outputs().get(Ancestor.STEM).stem().isPresent()
            && Ancestor.predecessorOf(found).slot() < id.slot();
    if (!shaped) {
      throw in.damaged(id + " is not a branch");
    }
    return found;
  }

  private void readTree(Hash root, int keyLength, LeafVisitor visitor) throws IOException {
    if (!root.equals(StateRoot.NONE)) {
      byte[] top = readNode(root);
      long keys = TreeNodes.keyCount(top);
      descend(top, 1, leaf -> visitor.visit(TreeNodes.entries(leaf, keyLength), keys));
    }
  }

  private void descend(byte[] node, int height, Consumer<byte[]> leaves) throws IOException {
    if (TreeNodes.isLeaf(node)) {
      leaves.accept(node);
      return;
    }
    if (height >= MAX_HEIGHT || node.length != TreeNodes.forkLength(node)) {
      throw in.damaged("a tree node is malformed");
    }
    for (int child = 0; child < Integer.bitCount(TreeNodes.mask(node)); child++) {
      descend(readNode(TreeNodes.childHash(node, child)), height + 1, leaves);
    }
  }

  private byte[] readNode(Hash expected) throws IOException {
    byte[] node = in.block(MAX_NODE);
    if (!TreeNodes.hash(node).equals(expected)) {
      throw in.damaged("a tree node does not match its hash");
    }
    return node;
  }

  private void passIds(List<Map.Entry<byte[], byte[]>> entries) {
    sink.ids(entries.stream().map(entry -> TransactionId.of(entry.getKey())).toList());
  }

  private void passOutputs(List<Map.Entry<byte[], byte[]>> entries, long total) {
    sink.outputs(
        entries.stream()
            .map(e -> new IdentifiedOutput(OutputId.of(e.getKey()), Output.parse(e.getValue())))
            .toList());
    outputCount += entries.size();
    progress.outputs(outputCount, total);
  }
}
