package io.proxima.ledger.easyfl;

/** A script failed while it ran. That is an everyday verdict, so it has no stack trace. */
public final class ScriptException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final boolean overBudget;

  public ScriptException(String reason) {
    this(reason, false);
  }

  private ScriptException(String reason, boolean overBudget) {
    super(reason, null, false, false);
    this.reason = reason;
    this.overBudget = overBudget;
  }

  static ScriptException overBudget(long limit, String unit) {
    return new ScriptException("the script budget of " + limit + " " + unit + " is used up", true);
  }

  /** Whether the {@link Budget} stopped the script, and not one of its own conditions. */
  public boolean isOverBudget() {
    return overBudget;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
