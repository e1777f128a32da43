package io.proxima.node.sequencer;

import io.proxima.ledger.Coverage;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.BranchBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.node.branch.Branch;
import io.proxima.node.tangle.Baseline;
import io.proxima.node.tangle.Tip;
import java.util.Optional;

/** Makes a sequencer's branch, with the figures that every node will recompute. */
public final class Branches {
  private Branches() {}

  /**
   * The branch of a slot over a baseline.
   *
   * @param milestone the own milestone to extend; without one, the chain's output in the baseline
   * @return empty if the sequencer may not make a branch yet
   */
  public static Optional<Transaction> make(
      Ledger ledger,
      SequencerSettings sequencer,
      Baseline baseline,
      Optional<Tip> milestone,
      long slot) {
    Branch predecessor = baseline.branch();
    IdentifiedOutput tip =
        milestone
            .map(Tip::output)
            .or(() -> baseline.state().chainTip(sequencer.chainId()))
            .orElse(null);
    if (tip == null || !BranchBuilder.mayBranch(ledger.constants(), tip.output(), slot)) {
      return Optional.empty();
    }
    Amount delta =
        milestone.map(Tip::coverageDelta).orElseGet(() -> Coverage.weight(tip, predecessor.slot()));
    Amount inflation = milestone.map(Tip::inflation).orElse(Amount.ZERO);
    BranchBuilder builder =
        new BranchBuilder(ledger, sequencer.controller(), tip, predecessor.stem(), slot);
    return Optional.of(
        builder.build(
            delta,
            Coverage.ofBranch(delta, predecessor.coverage(), slot - predecessor.slot()),
            predecessor.supply().plus(inflation).plus(builder.bonus()),
            baseline.state().root().hash()));
  }
}
