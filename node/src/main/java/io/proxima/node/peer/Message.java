package io.proxima.node.peer;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import java.util.List;
import java.util.Optional;

/** A message between the tangles of two nodes. */
public sealed interface Message {
  /** The most IDs or transactions in one message. */
  int MAX_ITEMS = 4096;

  /** A message's transactions take at most this many bytes, plus one transaction. */
  int MAX_BYTES = 1 << 20;

  /**
   * Where the sender stands; sent on connecting and every slot.
   *
   * @param weight half the coverage of its latest branch, plus the bonus
   * @param anchorProof a sequencer transaction that covers most of the supply on the sender's
   *     anchor
   */
  record Status(TransactionId latest, Amount weight, Optional<TransactionId> anchorProof)
      implements Message {}

  /** The sender has these transactions. */
  record Announce(List<TransactionId> ids) implements Message {}

  /** The sender wants these transactions. */
  record Pull(List<TransactionId> ids) implements Message {}

  /** Transactions, pushed or pulled. */
  record Transactions(List<Transaction> transactions) implements Message {}

  /**
   * Asks for the next page of the receiver's lineage.
   *
   * @param known branches that the sender has, newest first; the page follows the first of them
   *     that is on the receiver's lineage
   * @param after the last transaction that the sender got of the branch after the first known one
   */
  record GetHistory(List<TransactionId> known, Optional<TransactionId> after) implements Message {}

  /** What consecutive branches added, each branch after its own; empty when there is no more. */
  record HistoryPage(List<Transaction> transactions) implements Message {}
}
