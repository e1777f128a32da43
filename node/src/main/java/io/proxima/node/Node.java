package io.proxima.node;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.History;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A running node. Every method may be called from any thread. */
public interface Node {
  Ledger ledger();

  /** The validator that the node itself uses, for dry runs. */
  TransactionValidator validator();

  /** The ledger time by the local clock. */
  Timestamp now();

  /** What is on disk: branches, their states and their transactions. */
  History history();

  /**
   * Validates transactions, in parallel, and hands the valid ones to the tangle and the peers. One
   * may spend the outputs of an earlier one in the list. A known transaction is accepted again.
   *
   * @return a verdict for each transaction, in order
   */
  CompletableFuture<List<Submission>> submit(List<Transaction> transactions);

  /** A valid transaction, wherever the node has it: in the tangle or on disk. */
  CompletableFuture<Optional<ValidTransaction>> transaction(TransactionId id);

  /** The content of outputs, spent or not. Those that the node does not know are left out. */
  CompletableFuture<Map<OutputId, Output>> outputs(List<OutputId> ids);

  /** Valid non-sequencer transactions that the latest branch lacks, in the order of their IDs. */
  CompletableFuture<List<ValidTransaction>> pending(@Nullable TransactionId after, int limit);

  /** The pending transactions of one sender that can still be included. */
  CompletableFuture<PendingTransactions> pendingFrom(Address sender);

  /** The sequencer transactions of the last few slots, from a slot on, oldest first. */
  CompletableFuture<List<Milestone>> recentMilestones(long fromSlot, int limit);

  NodeStatus status();

  /** The sequencers that this node runs. */
  List<LocalSequencer> sequencers();

  void addListener(NodeListener listener);

  void removeListener(NodeListener listener);
}
