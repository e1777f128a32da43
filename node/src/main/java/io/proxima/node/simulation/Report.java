package io.proxima.node.simulation;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Ancestry;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How a simulated ledger has fared, by the lineage that a running node follows at the end.
 *
 * @param coverage for each slot from the second on, the coverage delta of its branch as a share of
 *     the sequencers' capital; 0 for a slot without a branch
 * @param slotsToFinality for each final payment, from submission until its node held it as final
 * @param orphanRate the share of milestones that did not reach that lineage
 * @param branchesWon by sequencer
 */
public record Report(
    List<Double> coverage,
    int payments,
    List<Double> slotsToFinality,
    double orphanRate,
    List<Integer> branchesWon) {

  /** The value that a share of the values do not exceed; NaN if there are none. */
  public static double quantile(List<Double> values, double share) {
    return values.stream()
        .sorted()
        .skip(Math.max(0, (long) Math.ceil(share * values.size()) - 1))
        .findFirst()
        .orElse(Double.NaN);
  }

  static Report of(
      World world, History history, Payments payments, List<TransactionId> milestones) {
    List<Amount> stakes = world.scenario().stakes;
    double activeShare =
        stakes.stream().mapToDouble(Amount::units).sum()
            / world.ledger().constants().initialSupply().units();
    Branch latest = history.head().latest();
    List<Branch> lineage = new Ancestry(history).between(history.first(), latest);
    List<Double> coverage = new ArrayList<>();
    List<ChainId> sequencers = world.genesis().sequencerIds();
    List<Integer> won = new ArrayList<>(Collections.nCopies(stakes.size(), 0));
    for (Branch branch : lineage) {
      int winner = sequencers.indexOf(branch.sequencerId());
      if (winner >= 0) {
        won.set(winner, won.get(winner) + 1);
      }
      if (branch.slot() > 1) {
        coverage.addAll(Collections.nCopies((int) branch.slot() - 2 - coverage.size(), 0.0));
        coverage.add(branch.coverageDelta().units() / (activeShare * branch.supply().units()));
      }
    }
    double orphanRate =
        milestones.stream()
            .filter(id -> id.slot() < latest.slot())
            .mapToInt(id -> history.includedBy(id, latest).isPresent() ? 0 : 1)
            .average()
            .orElse(0);
    return new Report(
        coverage, payments.accepted, List.copyOf(payments.slotsToFinality), orphanRate, won);
  }
}
