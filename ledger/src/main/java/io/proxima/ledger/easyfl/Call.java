package io.proxima.ledger.easyfl;

import org.jspecify.annotations.Nullable;

/** A call in progress. Each argument is evaluated when it is first asked for, and only then. */
public final class Call<C> {
  private static final int BYTES_PER_STEP = 64;
  private static final byte[][] NO_VALUES = {};

  private final C context;
  private final Budget budget;
  private final Node[] arguments;
  private final byte[][] values;

  /** The call of the formula in whose body this call stands: it gives meaning to $0 and $$. */
  private final Call<C> scope;

  private final @Nullable CallRecorder recorder;

  /** The outermost call, which is its own scope: its arguments are plain data. */
  Call(C context, Budget budget, Node[] arguments, @Nullable CallRecorder recorder) {
    this(context, budget, arguments, null, recorder);
  }

  private Call(
      C context,
      Budget budget,
      Node[] arguments,
      @Nullable Call<C> scope,
      @Nullable CallRecorder recorder) {
    this.context = context;
    this.budget = budget;
    this.arguments = arguments;
    this.values = arguments.length == 0 ? NO_VALUES : new byte[arguments.length][];
    this.scope = scope == null ? this : scope;
    this.recorder = recorder;
  }

  public C context() {
    return context;
  }

  /** The number of arguments. */
  public int count() {
    return arguments.length;
  }

  /** The value of an argument, which must not be modified. Reading a long one costs steps. */
  public byte[] get(int index) {
    byte[] value = value(index);
    budget.chargeSteps(value.length / BYTES_PER_STEP);
    return value;
  }

  public boolean isTrue(int index) {
    return value(index).length != 0;
  }

  /** An argument as an unsigned number of up to 8 bytes; from 2^63 on the result is negative. */
  public long number(int index) {
    return Values.number(value(index));
  }

  /** An argument that must be exactly one byte. */
  public int index(int index) {
    byte[] value = value(index);
    if (value.length != 1) {
      throw new IllegalArgumentException(
          "argument " + index + " must be one byte, but has " + value.length);
    }
    return Byte.toUnsignedInt(value[0]);
  }

  /** Pays for work that takes longer than a plain call. */
  public void charge(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("cannot charge " + steps + " steps");
    }
    budget.chargeSteps(steps);
  }

  byte[] parameter(int index) {
    if (index >= arguments.length) {
      throw new ScriptException(missingArgument(index));
    }
    return value(index);
  }

  static String missingArgument(int index) {
    return "no argument was given for $" + index;
  }

  int enclosingCount() {
    return scope.count();
  }

  Budget budget() {
    return budget;
  }

  /** Evaluates the body of the formula that this call invokes. */
  byte[] run(Node body) {
    return evaluate(body, this, CallRecorder.BODY);
  }

  private byte[] value(int index) {
    byte[] value = values[index];
    if (value == null) {
      value = evaluate(arguments[index], scope, index);
      values[index] = value;
    }
    return value;
  }

  private byte[] evaluate(Node node, Call<C> nodeScope, int place) {
    if (node instanceof Node.Invocation invocation) {
      TracedCall traced = recorder == null ? null : recorder.begin(place, invocation);
      Call<C> call = new Call<>(context, budget, invocation.arguments, nodeScope, traced);
      if (traced != null) {
        traced.values = call.values;
      }
      byte[] result = invocation.function.apply(call);
      if (traced != null) {
        traced.result = result;
      }
      return result;
    }
    return node instanceof Node.Data data
        ? data.value
        : nodeScope.parameter(((Node.Parameter) node).index);
  }
}
