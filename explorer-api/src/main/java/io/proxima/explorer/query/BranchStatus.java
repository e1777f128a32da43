package io.proxima.explorer.query;

/** Where a branch stands. */
public enum BranchStatus {
  /** On the latest lineage. */
  INCLUDED,
  /** Final at the default theta. */
  FINAL,
  /** Off the latest lineage. */
  ORPHANED
}
