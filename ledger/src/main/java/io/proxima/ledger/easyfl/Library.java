package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.List;

/**
 * The functions that scripts can call: the base library, natives over a context {@code C}, and
 * formulas. Immutable and thread-safe.
 */
public final class Library<C> {
  private final FunctionTable functions;

  Library(FunctionTable functions) {
    this.functions = functions;
  }

  /** Starts from the base library. */
  public static <C> LibraryBuilder<C> builder() {
    return new LibraryBuilder<>();
  }

  /**
   * Compiles one expression. Helper functions may be defined before it; they are inlined.
   *
   * @throws SourceException with the line and column of the first mistake
   */
  public Bytes compile(String script) {
    return Bytes.wrap(Node.encode(Compiler.script(functions, script)));
  }

  /** Source that compiles to the same bytecode. */
  public String decompile(Bytes bytecode) {
    return parse(bytecode).toString();
  }

  /**
   * Prepares bytecode for evaluation.
   *
   * @throws MalformedException unless it is the one encoding of one expression of this library
   */
  public Expression<C> parse(Bytes bytecode) {
    return parse(bytecode.toArray());
  }

  public Expression<C> parse(byte[] bytecode) {
    return parse(bytecode, 0, bytecode.length);
  }

  /** Parses a part of a buffer, and keeps no reference to it. */
  Expression<C> parse(byte[] buffer, int from, int to) {
    return new Expression<>(BytecodeParser.parse(functions, buffer, from, to));
  }

  /** Every function, in the order of the codes. */
  public List<Signature> functions() {
    return functions.signatures();
  }
}
