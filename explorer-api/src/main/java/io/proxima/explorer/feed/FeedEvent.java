package io.proxima.explorer.feed;

import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.util.List;

/**
 * A branch, or a part of a large one, entering or leaving the lineage.
 *
 * @param ids of what passes the filter: parents first to apply, children first to revert
 * @param transactions those same ones, unless only IDs were asked for
 * @param lastPart whether this completes the applying or reverting of the branch
 * @param finalityViolated whether a branch is reverted that had been given as final
 * @param cursor resumes after this event
 */
public record FeedEvent(
    Type type,
    Branch branch,
    List<TransactionId> ids,
    List<ValidTransaction> transactions,
    boolean lastPart,
    boolean finalityViolated,
    String cursor) {

  /** What the subscriber is to do. */
  public enum Type {
    APPLY,
    REVERT,
    /**
     * Undo everything that was applied after the branch. The cursor came from another node, and
     * names an orphan whose transactions this one lacks.
     */
    REWIND
  }
}
