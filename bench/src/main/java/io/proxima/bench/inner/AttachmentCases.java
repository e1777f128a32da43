package io.proxima.bench.inner;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Milestones with 100 new payments each, on top of a small cone and of a large one. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(GrowingCone.MEASURED_MILESTONES)
@Fork(value = 1, jvmArgsAppend = "-Xms2g")
@Warmup(iterations = 20)
@Measurement(iterations = 30)
public class AttachmentCases {
  /** A cone of 10,000 payments. */
  @State(Scope.Thread)
  public static class Small {
    final GrowingCone cone = new GrowingCone(10_000);

    @Setup(Level.Iteration)
    public void reset() {
      cone.reset();
    }
  }

  /** A cone of 100,000 payments. */
  @State(Scope.Thread)
  public static class Large {
    final GrowingCone cone = new GrowingCone(100_000);

    @Setup(Level.Iteration)
    public void reset() {
      cone.reset();
    }
  }

  @Benchmark
  public void smallCone(Small state) {
    state.cone.attachMeasured();
  }

  @Benchmark
  public void largeCone(Large state) {
    state.cone.attachMeasured();
  }
}
