package io.proxima.ledger.easyfl;

/**
 * What the scripts of one transaction may use together. The counts depend on the scripts and their
 * inputs alone, so every node stops at the same point. Not thread-safe.
 */
public final class Budget {
  /** The greatest depth that can be allowed; it fits a thread's stack with a wide margin. */
  public static final int MAX_DEPTH = 256;

  /** The price of checking one signature. */
  public static final int SIGNATURE_STEPS = 5_000;

  private final long maxSteps;
  private final int maxDepth;
  private final long maxBytes;
  private long steps;
  private int depth;
  private long bytes;

  /**
   * Sets the limits.
   *
   * @param steps one for each call, and more for functions that work on long values
   * @param depth how many calls may be in progress at once
   * @param bytes the total length of the values that native functions return
   */
  public Budget(long steps, int depth, long bytes) {
    if (steps < 0 || bytes < 0 || depth < 0 || depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "a script budget cannot be negative, and its depth is at most " + MAX_DEPTH);
    }
    this.maxSteps = steps;
    this.maxDepth = depth;
    this.maxBytes = bytes;
  }

  public long stepsUsed() {
    return steps;
  }

  void chargeSteps(long count) {
    if (count > maxSteps - steps) {
      throw ScriptException.overBudget(maxSteps, "steps");
    }
    steps += count;
  }

  void chargeBytes(int count) {
    if (count > maxBytes - bytes) {
      throw ScriptException.overBudget(maxBytes, "bytes");
    }
    bytes += count;
  }

  void enterCall() {
    chargeSteps(1);
    if (depth == maxDepth) {
      throw ScriptException.overBudget(maxDepth, "nested calls");
    }
    depth++;
  }

  void leaveCall() {
    depth--;
  }
}
