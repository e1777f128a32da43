package io.proxima.ledger.easyfl;

import org.jspecify.annotations.Nullable;

/** Follows a false or failed call inwards to the condition that is to blame. */
final class FailedCondition {
  private FailedCondition() {}

  static String of(TracedCall outermost) {
    TracedCall culprit = outermost;
    String formula = "";
    for (TracedCall cause = causeOf(culprit); cause != null; cause = causeOf(culprit)) {
      formula = cause == culprit.body ? " in " + culprit.name() : formula;
      culprit = cause;
    }
    String source = Decompiler.excerpt(culprit.invocation);
    String evaluated = culprit.withValues();
    String outcome = TracedCall.outcome(culprit.result);
    return source.equals(evaluated)
        ? source + outcome + formula
        : source + formula + ": " + evaluated + outcome;
  }

  private static @Nullable TracedCall causeOf(TracedCall call) {
    if (call.result == null) {
      return causeOfFailure(call);
    }
    if (call.isTrue()) {
      return null; // The condition of an if that chose to fail.
    }
    TracedCall cause =
        switch (call.name()) {
          case "and", "if" -> lastEvaluated(call);
          case "require" -> call.arguments[0];
          default -> call.body;
        };
    return cause != null && !cause.isTrue() ? cause : null;
  }

  private static @Nullable TracedCall causeOfFailure(TracedCall call) {
    for (TracedCall argument : call.arguments) {
      if (argument != null && argument.result == null) {
        return argument.name().equals("fail") ? guardOf(call, argument) : argument;
      }
    }
    return call.body != null && call.body.result == null ? call.body : null;
  }

  /** A plain fail says what went wrong; the condition that led to it says why. */
  private static @Nullable TracedCall guardOf(TracedCall call, TracedCall fail) {
    return switch (call.name()) {
      case "require", "if" -> call.arguments[0];
      case "or" -> call.arguments.length == 2 ? call.arguments[0] : null;
      default -> fail;
    };
  }

  private static @Nullable TracedCall lastEvaluated(TracedCall call) {
    for (int i = call.values.length - 1; i >= 0; i--) {
      if (call.values[i] != null) {
        return call.arguments[i];
      }
    }
    return null;
  }
}
