package io.proxima.ledger.proof;

/** A proof does not lead from the trusted root to an answer. */
public final class InvalidProofException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidProofException(String message) {
    super(message);
  }
}
