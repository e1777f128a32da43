package io.proxima.ledger.value;

/** Bytes or text that are not in the expected format. The message is fit for users. */
public class MalformedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public MalformedException(String message) {
    super(message);
  }
}
