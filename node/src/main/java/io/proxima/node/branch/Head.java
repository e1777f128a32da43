package io.proxima.node.branch;

import io.proxima.ledger.value.TransactionId;

/** The latest branch, and how far its lineage is final. */
public record Head(Branch latest, Finality finality) {
  /** The newest branch that is final at theta; at least the branch that the node started from. */
  public TransactionId finalAt(Theta theta) {
    return finality.at(theta);
  }
}
