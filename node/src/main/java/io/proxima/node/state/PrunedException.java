package io.proxima.node.state;

/** A state was pruned while it was being read. */
public final class PrunedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PrunedException() {
    super("the state of that branch is pruned");
  }
}
