package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;
import org.jspecify.annotations.Nullable;

/** Parsed bytecode, ready to run over a context {@code C}. Immutable and thread-safe. */
public final class Expression<C> {
  private static final Node[] NO_ARGUMENTS = {};

  private final Node root;

  Expression(Node root) {
    this.root = root;
  }

  /**
   * Whether the value is true, that is, not empty.
   *
   * @throws ScriptException if the script fails or uses up the budget
   */
  public boolean holds(C context, Budget budget) {
    return holds(context, budget, null);
  }

  public boolean holds(C context, Budget budget, @Nullable Trace trace) {
    return run(context, budget, trace, NO_ARGUMENTS).length != 0;
  }

  /**
   * The value, with the arguments standing for {@code $0}, {@code $1} and so on.
   *
   * @throws ScriptException if the script fails or uses up the budget
   */
  public Bytes evaluate(C context, Budget budget, @Nullable Trace trace, Bytes... arguments) {
    if (arguments.length > Bytecode.MAX_ARITY) {
      throw new IllegalArgumentException("a script takes at most 15 arguments");
    }
    Node[] data = new Node[arguments.length];
    for (int i = 0; i < data.length; i++) {
      Values.checkLength(arguments[i].length());
      data[i] = new Node.Data(arguments[i].toArray());
    }
    return Bytes.of(run(context, budget, trace, data));
  }

  /** The highest {@code $n} plus one. */
  public int parameterCount() {
    return Bytecode.parameterCount(Node.encode(root));
  }

  /** Source that compiles to this expression. */
  @Override
  public String toString() {
    return Decompiler.source(root);
  }

  private byte[] run(C context, Budget budget, @Nullable Trace trace, Node[] arguments) {
    CallRecorder recorder = trace == null ? null : trace.beginEvaluation();
    return new Call<>(context, budget, arguments, recorder).run(root);
  }
}
