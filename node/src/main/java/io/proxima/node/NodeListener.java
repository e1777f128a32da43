package io.proxima.node;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Head;

/** Hears of a node's progress on the node's own thread, so it must return at once. */
public interface NodeListener {
  /** The latest branch changed. It is on disk, and {@link History#head} already returns it. */
  default void onHead(Head head) {}

  /** A milestone or branch was attached to the tangle. */
  default void onMilestone(Milestone milestone) {}

  /** The node left a final branch for a lineage that is itself final and heavier. */
  default void onFinalityBroken(TransactionId abandoned, TransactionId adopted) {}
}
