package io.proxima.cli.snapshot;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.node.snapshot.Progress;
import io.proxima.node.snapshot.SnapshotFile;
import io.proxima.node.snapshot.SnapshotSummary;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every snapshot command prints: progress to standard error, and then the result. */
final class Report {
  /** Fewer outputs take about a second at most. */
  private static final long WORTH_SHOWING = 100_000;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** Does a step, with a bar if it is long. */
  SnapshotFile during(String activity, Function<Progress, SnapshotFile> step) {
    try (ProgressBars bars = new ProgressBars(spec.commandLine().getErr())) {
      return step.apply(
          (done, total) -> {
            if (total >= WORTH_SHOWING) {
              bars.report(activity, done, total);
            }
          });
    }
  }

  void print(String headline, SnapshotFile file) {
    SnapshotSummary summary = file.summary();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(
          JsonNodeFactory.instance
              .objectNode()
              .put("path", file.path().toString())
              .put("size", file.bytes())
              .put("trustedBranchId", summary.trustedId().toString())
              .put("branchId", summary.branchId().toString())
              .put("stateRoot", summary.stateRoot().toString())
              .put("outputCount", summary.outputCount()));
      return;
    }
    out.println(headline);
    out.printf(Locale.ROOT, "  File            %s (%,d bytes)%n", file.path(), file.bytes());
    out.printf("  Vouched for by  %s%n", summary.trustedId());
    out.printf(
        Locale.ROOT,
        "  State of        %s (slot %d)%n",
        summary.branchId(),
        summary.branchId().slot());
    out.printf("  State root      %s%n", summary.stateRoot());
    out.printf(Locale.ROOT, "  Outputs         %,d%n", summary.outputCount());
  }
}
