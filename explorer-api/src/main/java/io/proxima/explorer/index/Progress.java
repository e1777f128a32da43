package io.proxima.explorer.index;

/** Hears how far indexing has come. It may throw in order to stop it between two batches. */
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** The stages, in their order. */
  enum Stage {
    /** Counts the outputs of the state that the node started from. */
    OUTPUTS,
    /** Counts slots, and comes after each branch that is applied or reverted. */
    BRANCHES
  }

  void report(Stage stage, long done, long total);
}
