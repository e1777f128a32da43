package io.proxima.ledger.builder;

import java.util.Locale;

/** A transaction cannot be built as asked. The message says why, and what would work. */
public final class BuildException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What stood in the way. */
  public enum Reason {
    INSUFFICIENT_FUNDS,
    /** An output, or the change, would hold less than its storage deposit. */
    DUST,
    /** The funds are there, but in too many outputs: sweep them first. */
    TOO_MANY_INPUTS,
    /** Too many outputs or bytes. */
    TOO_LARGE,
    /** The sender cannot spend the output in this way, or not yet. */
    NOT_SPENDABLE,
    /** The transaction would break a rule of the ledger. */
    INVALID;

    /** A name that never changes, for programs to match on. */
    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Reason reason;
  private final String detail;

  public BuildException(Reason reason, String detail) {
    super(detail);
    this.reason = reason;
    this.detail = detail;
  }

  public Reason reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return detail;
  }
}
