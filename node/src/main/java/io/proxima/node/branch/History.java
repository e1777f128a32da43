package io.proxima.node.branch;

import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import java.util.List;
import java.util.Optional;

/** The tree of branches as it is on disk. Every method may be called from any thread. */
public interface History {
  Head head();

  /** The genesis branch, or the branch of the snapshot that the node started from. */
  Branch first();

  /** Any branch that the node has attached, unless it was an orphan and is pruned. */
  Optional<Branch> branch(TransactionId id);

  /** All such branches of a slot, orphans included. */
  List<Branch> branchesOf(long slot);

  /** The newest branch of the latest lineage that is no later than a slot. */
  Optional<Branch> lineageAtOrBefore(long slot);

  /** The oldest branch of the latest lineage that is later than a slot. */
  Optional<Branch> lineageAfter(long slot);

  /** Empty for a branch that nothing was built on, since that is never hashed. */
  Optional<StateRoot> stateRoot(TransactionId branchId);

  /** Empty if the branch was never hashed or its state is pruned. */
  Optional<BranchState> state(TransactionId branchId);

  /**
   * What a branch added to the ledger, in the order of the IDs, in which parents come first and the
   * branch last. Kept for every branch that was ever on the latest lineage. For {@link #first} only
   * the IDs are known: read its state instead.
   */
  Optional<AddedTransactions> addedBy(TransactionId branchId);

  /** The branch that added a transaction, among a branch and its ancestors. */
  Optional<Branch> includedBy(TransactionId transactionId, Branch tip);

  /** A transaction that a hashed branch added, or that was submitted to this node. */
  Optional<ValidTransaction> transaction(TransactionId id);

  /** The transaction of a hashed branch, or of one that came with a snapshot. */
  Optional<Transaction> branchTransaction(TransactionId branchId);

  /** The branch that vouched for the snapshot that the node started from, if it did. */
  Optional<TransactionId> trustedAtRestore();

  /** Keeps the state that a slot's branch builds on. Empty if that is due for pruning already. */
  Optional<Hold> holdStateBefore(long slot);
}
