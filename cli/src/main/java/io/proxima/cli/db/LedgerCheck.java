package io.proxima.cli.db;

import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.proof.TreeNodes;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.AddedTransactions;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.snapshot.Progress;
import io.proxima.node.store.StoreException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Recomputes what a ledger database records. The first fault is a {@link StoreException}. */
final class LedgerCheck {
  private static final int PAGE = 1024;

  private final History history;

  LedgerCheck(History history) {
    this.history = history;
  }

  /** Checks the latest lineage from the node's first branch on, and returns its length. */
  long checkLineage(LongConsumer slotsDone) {
    Head head = history.head();
    TransactionId finalId = head.finalAt(Theta.DEFAULT);
    Branch branch = history.first();
    boolean passedFinal = branch.id().equals(finalId);
    long length = 1;
    while (branch.slot() < head.latest().slot()) {
      Branch predecessor = branch;
      branch =
          history
              .lineageAfter(predecessor.slot())
              .orElseThrow(() -> fault(predecessor, "has no successor"));
      checkStep(predecessor, branch);
      passedFinal |= branch.id().equals(finalId);
      slotsDone.accept(branch.slot() - history.first().slot());
      length++;
    }
    require(branch.equals(head.latest()), branch, "ends the lineage, but is not the latest");
    require(passedFinal, branch, "does not descend from the final branch " + finalId);
    return length;
  }

  /** Checks the latest state, and returns the number of its outputs. */
  long checkState(Progress progress) {
    Branch latest = history.head().latest();
    BranchState state = history.state(latest.id()).orElseThrow(() -> fault(latest, "has no state"));
    require(
        hashesTo(state.root().outputs(), state.outputNodes()),
        latest,
        "has outputs that do not match its root");
    require(
        state.output(latest.stem().id()).equals(Optional.of(latest.stemOutput())),
        latest,
        "lacks its stem");
    Amount sum = Amount.ZERO;
    long count = 0;
    for (List<IdentifiedOutput> page = state.outputs(null, PAGE);
        !page.isEmpty();
        page = state.outputs(page.get(page.size() - 1).id(), PAGE)) {
      for (IdentifiedOutput output : page) {
        sum = sum.plus(output.amount());
        output
            .chainId()
            .ifPresent(
                chain ->
                    require(
                        state.chainTip(chain).equals(Optional.of(output)),
                        latest,
                        "has a wrong tip for chain " + chain));
      }
      count += page.size();
      progress.outputs(count, state.outputCount());
    }
    require(
        sum.equals(latest.supply()),
        latest,
        "holds " + sum + ", but records a supply of " + latest.supply());
    return count;
  }

  private void checkStep(Branch predecessor, Branch branch) {
    require(
        predecessor.id().equals(branch.predecessorId()),
        branch,
        "does not follow " + predecessor.id());
    Hash before = root(predecessor).hash();
    require(
        root(branch).predecessor().equals(before)
            && branch.stemOutput().stem().orElseThrow().predecessorRoot().equals(before),
        branch,
        "records another root than its predecessor has");
    AddedTransactions added =
        history.addedBy(branch.id()).orElseThrow(() -> fault(branch, "has no transactions"));
    require(
        hashesTo(root(branch).transactions(), added.nodes()),
        branch,
        "has transactions that do not match its root");
    Amount supply = predecessor.supply();
    for (List<TransactionId> page = added.ids(null, PAGE);
        !page.isEmpty();
        page = added.ids(page.get(page.size() - 1), PAGE)) {
      for (TransactionId id : page) {
        supply =
            supply.plus(
                history
                    .transaction(id)
                    .filter(stored -> stored.id().equals(id))
                    .orElseThrow(() -> fault(branch, "has lost transaction " + id))
                    .inflation());
      }
    }
    require(
        supply.equals(branch.supply()), branch, "records another supply than its inflation gives");
  }

  private StateRoot root(Branch branch) {
    return history.stateRoot(branch.id()).orElseThrow(() -> fault(branch, "has no state root"));
  }

  /** The nodes come each fork before its children, so a stack holds the hashes still expected. */
  private static boolean hashesTo(Hash root, Iterator<byte[]> nodes) {
    Deque<Hash> expected = new ArrayDeque<>(List.of(root));
    while (nodes.hasNext()) {
      byte[] node = nodes.next();
      if (!TreeNodes.hash(node).equals(expected.poll())) {
        return false;
      }
      if (!TreeNodes.isLeaf(node)) {
        for (int child = Integer.bitCount(TreeNodes.mask(node)) - 1; child >= 0; child--) {
          expected.push(TreeNodes.childHash(node, child));
        }
      }
    }
    return expected.isEmpty();
  }

  private static void require(boolean holds, Branch branch, String otherwise) {
    if (!holds) {
      throw fault(branch, otherwise);
    }
  }

  private static StoreException fault(Branch branch, String problem) {
    return new StoreException("branch " + branch.id() + " " + problem);
  }
}
