package io.proxima.sdk.error;

/** The node offered something other than what was asked for, and it was not signed. */
public final class UnsafeTransactionException extends ProximaException {
  private static final long serialVersionUID = 1L;

  public UnsafeTransactionException(String reason) {
    super("refusing to sign: " + reason, null);
  }
}
