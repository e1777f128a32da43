package io.proxima.sdk.error;

import org.jspecify.annotations.Nullable;

/** Any failure of the SDK. Its message is written for users. */
public class ProximaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ProximaException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** For a wait that was interrupted. The thread stays so. */
  public static ProximaException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new ProximaException("interrupted while waiting for the node", cause);
  }

  /** Whether the same request may succeed later. */
  public boolean isRetryable() {
    return false;
  }
}
