package io.proxima.explorer.view;

/** A question cannot be answered at the branch that it names. The message is fit for users. */
public final class QueryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. */
  public enum Reason {
    UNKNOWN_BRANCH,
    ORPHANED_BRANCH,
    PRUNED_BRANCH,
    /** The index has not come that far. Asking again later helps. */
    NOT_INDEXED_YET,
    /** The index starts later, since the node started from a snapshot. */
    BEFORE_INDEX,
    INVALID_CURSOR
  }

  private final Reason reason;

  public QueryException(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
