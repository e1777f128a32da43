package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The calls that evaluations made, for people to read. Tracing changes neither a result nor what is
 * charged to the budget. Not thread-safe.
 */
public final class Trace {
  /** Later calls are left out, so that a trace stays small whatever the script does. */
  public static final int MAX_CALLS = 10_000;

  private final List<TracedCall> evaluations = new ArrayList<>();
  private @Nullable TracedCall latest;
  private int calls;
  private boolean truncated;

  /**
   * One call. Its arguments, and then the body of its formula, follow it one level deeper.
   *
   * @param call the function with the values of its arguments, shortened; {@code _} stands for an
   *     argument that gave no value
   * @param value empty if the script failed during the call
   */
  public record Step(int depth, String call, Optional<Bytes> value) {
    @Override
    public String toString() {
      return "  ".repeat(depth) + call + TracedCall.outcome(value.map(Bytes::toArray).orElse(null));
    }
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    evaluations.forEach(evaluation -> evaluation.addSteps(0, steps));
    return steps;
  }

  /** The steps as indented text. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    steps().forEach(step -> lines.add(step.toString()));
    if (truncated) {
      lines.add("... only the first " + MAX_CALLS + " calls are shown");
    }
    return lines;
  }

  public boolean isTruncated() {
    return truncated;
  }

  /** The innermost condition that made the latest evaluation false or made it fail. */
  public Optional<String> failedCondition() {
    return Optional.ofNullable(latest).filter(call -> !call.isTrue()).map(FailedCondition::of);
  }

  CallRecorder beginEvaluation() {
    latest = null;
    return (place, invocation) -> {
      latest = newCall(invocation);
      if (latest != null) {
        evaluations.add(latest);
      }
      return latest;
    };
  }

  @Nullable TracedCall newCall(Node.Invocation invocation) {
    truncated = calls == MAX_CALLS;
    if (truncated) {
      return null;
    }
    calls++;
    return new TracedCall(this, invocation);
  }
}
