package io.proxima.bench.inner;

import io.proxima.bench.run.Figures;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a JMH class with two cases, and reports the first's time over the second's. */
public abstract class InnerBenchmarks implements Callable<Integer> {
  /** {@code proxima bench validation}. */
  @Command(
      name = "validation",
      description = "A plain transfer's whole validation against its signature check.")
  public static final class Validation extends InnerBenchmarks {
    Validation() {
      super(ValidationCases.class, "whole", "signature");
    }
  }

  /** {@code proxima bench attachment}. */
  @Command(
      name = "attachment",
      description = "Attaching a milestone to a cone of 100,000 against one of 10,000.")
  public static final class Attachment extends InnerBenchmarks {
    Attachment() {
      super(AttachmentCases.class, "largeCone", "smallCone");
    }
  }

  @Mixin final Figures figures = new Figures();

  private final Class<?> cases;
  private final String measured;
  private final String yardstick;

  private InnerBenchmarks(Class<?> cases, String measured, String yardstick) {
    this.cases = cases;
    this.measured = measured;
    this.yardstick = yardstick;
  }

  @Override
  public Integer call() throws RunnerException {
    double time = microseconds(measured);
    figures.put("ratio", time / microseconds(yardstick));
    figures.print();
    return 0;
  }

  private double microseconds(String method) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(cases.getName() + "." + method)
                    .shouldFailOnError(true)
                    .build(),
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
            .runSingle();
    double median = result.getPrimaryResult().getStatistics().getPercentile(50);
    figures.put(method + "Microseconds", median);
    return median;
  }
}
