package io.proxima.sdk.error;

import org.jspecify.annotations.Nullable;

/** No usable answer came. The node may or may not have carried out the request. */
public final class TransportException extends ProximaException {
  private static final long serialVersionUID = 1L;

  public TransportException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public boolean isRetryable() {
    return true;
  }
}
