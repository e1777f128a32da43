package io.proxima.explorer.query;

import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;

/**
 * A sequencer at a branch.
 *
 * @param frozenCapital the delegated tokens that it holds frozen in the branch's slot
 * @param branchesWon its branches on the lineage since the index starts
 */
public record Sequencer(
    ChainId id,
    IdentifiedOutput tip,
    SequencerConstraint terms,
    Amount frozenCapital,
    long branchesWon) {

  public Amount ownCapital() {
    return tip.amount();
  }

  /** The slot of its newest transaction in the state. */
  public long lastSeenSlot() {
    return tip.id().slot();
  }
}
