package io.proxima.cli.simulate;

import static io.proxima.node.simulation.Report.quantile;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.proxima.node.simulation.Report;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A simulation's report in a few figures.
 *
 * @param medianSlotsToFinality null, as the percentile is, if no payment became final
 */
record Summary(
    long seed,
    int slots,
    @Nullable Double medianCoverage,
    @Nullable Double lowestCoverage,
    int payments,
    int finalPayments,
    @Nullable Double medianSlotsToFinality,
    @Nullable Double p99SlotsToFinality,
    double orphanRate,
    List<Double> winShares) {

  private static final int WINNERS_SHOWN = 10;

  static Summary of(long seed, int slots, Report report) {
    double branches = Math.max(1, report.branchesWon().stream().mapToInt(won -> won).sum());
    return new Summary(
        seed,
        slots,
        known(quantile(report.coverage(), 0.5)),
        known(quantile(report.coverage(), 0)),
        report.payments(),
        report.slotsToFinality().size(),
        known(quantile(report.slotsToFinality(), 0.5)),
        known(quantile(report.slotsToFinality(), 0.99)),
        report.orphanRate(),
        report.branchesWon().stream().map(won -> won / branches).toList());
  }

  String toJson() {
    return new ObjectMapper().valueToTree(this).toString();
  }

  String toText() {
    return String.format(
        Locale.ROOT,
        """
        Seed %d, %d slots: every invariant held.
        Coverage           %s of the active capital in the median slot, %s at the lowest
        Slots to finality  %s, for %d of %d payments
        Orphan rate        %s of milestones
        Win shares         %s%s, by falling capital\
        """,
        seed,
        slots,
        percent(medianCoverage),
        percent(lowestCoverage),
        finalPayments == 0
            ? "none"
            : String.format(
                Locale.ROOT,
                "%.1f at the median, %.1f at the 99th percentile",
                medianSlotsToFinality,
                p99SlotsToFinality),
        finalPayments,
        payments,
        percent(orphanRate),
        winShares.stream()
            .limit(WINNERS_SHOWN)
            .map(Summary::percent)
            .collect(Collectors.joining(" ")),
        winShares.size() > WINNERS_SHOWN ? " ..." : "");
  }

  private static @Nullable Double known(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private static String percent(@Nullable Double share) {
    return share == null ? "none" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
