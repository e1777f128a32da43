package io.proxima.ledger.validation;

/** A verdict, and so without a stack trace. The message is the detail. */
public final class InvalidTransactionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Rule rule;
  private final String detail;

  public InvalidTransactionException(Rule rule, String detail) {
    super(detail, null, false, false);
    this.rule = rule;
    this.detail = detail;
  }

  public Rule rule() {
    return rule;
  }

  @Override
  public String getMessage() {
    return detail;
  }
}
