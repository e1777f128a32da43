package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What one call did. Arguments are filed under the call that has them, not the one that asked. */
final class TracedCall implements CallRecorder {
  private static final int MAX_SHOWN_BYTES = 33;

  private final Trace trace;
  final Node.Invocation invocation;

  /** Null where an argument is not a call, or was not evaluated. */
  final @Nullable TracedCall[] arguments;

  /** The running call's own array: null where an argument has given no value. */
  byte[][] values = {};

  @Nullable TracedCall body;

  /** Stays null if the script fails during this call. */
  byte @Nullable [] result;

  TracedCall(Trace trace, Node.Invocation invocation) {
    this.trace = trace;
    this.invocation = invocation;
    this.arguments = new TracedCall[invocation.arguments.length];
  }

  @Override
  public @Nullable TracedCall begin(int place, Node.Invocation inner) {
    if (place != BODY) {
      arguments[place] = trace.newCall(inner);
      return arguments[place];
    }
    // The inside of require or max would only be noise.
    body = BaseLibrary.isFormula(invocation.function.signature) ? null : trace.newCall(inner);
    return body;
  }

  String name() {
    return invocation.function.signature.name();
  }

  boolean isTrue() {
    return result != null && result.length != 0;
  }

  void addSteps(int depth, List<Trace.Step> steps) {
    steps.add(new Trace.Step(depth, withValues(), Optional.ofNullable(result).map(Bytes::wrap)));
    for (TracedCall argument : arguments) {
      if (argument != null) {
        argument.addSteps(depth + 1, steps);
      }
    }
    if (body != null) {
      body.addSteps(depth + 1, steps);
    }
  }

  String withValues() {
    if (name().equals("fail") && invocation.arguments[0] instanceof Node.Data) {
      return Decompiler.excerpt(invocation);
    }
    StringJoiner text = new StringJoiner(", ", name() + "(", ")").setEmptyValue(name());
    for (byte[] value : values) {
      text.add(value == null ? "_" : show(value));
    }
    return text.toString();
  }

  static String outcome(byte @Nullable [] result) {
    return result == null ? " failed" : " = " + show(result);
  }

  private static String show(byte[] value) {
    if (value.length > MAX_SHOWN_BYTES) {
      return Decompiler.literal(Arrays.copyOf(value, 16)) + "...[" + value.length + " bytes]";
    }
    return Arrays.equals(value, Values.of(true)) ? "0xff" : Decompiler.literal(value);
  }
}
