package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.MalformedException;

/** Turns bytecode into a tree, checking each call against a library. */
final class BytecodeParser {
  private static final Node[] NO_ARGUMENTS = {};

  private BytecodeParser() {}

  static Node parse(FunctionTable functions, byte[] bytecode) {
    return parse(functions, bytecode, 0, bytecode.length);
  }

  static Node parse(FunctionTable functions, byte[] buffer, int from, int to) {
    BytecodeReader reader = new BytecodeReader(buffer, from, to);
    if (to - from > Values.MAX_LENGTH) {
      throw new MalformedException(
          "bytecode has at most " + Values.MAX_LENGTH + " bytes, not " + (to - from));
    }
    Node root = expression(functions, reader, 0);
    reader.expectEnd();
    return root;
  }

  private static Node expression(FunctionTable functions, BytecodeReader reader, int nesting) {
    return switch (reader.next()) {
      case DATA -> new Node.Data(reader.copyData());
      case PARAMETER -> new Node.Parameter(reader.parameterIndex());
      case CALL -> invocation(functions, reader, nesting);
      case MALFORMED -> throw reader.error();
    };
  }

  private static Node invocation(FunctionTable functions, BytecodeReader reader, int nesting) {
    if (nesting == Bytecode.MAX_NESTING) {
      throw reader.error("calls are nested more than " + Bytecode.MAX_NESTING + " deep");
    }
    LibraryFunction function = functions.withCode(reader.code());
    if (function == null) {
      throw reader.error("no function has the code " + reader.code());
    }
    Signature signature = function.signature;
    int arity =
        reader.arity() == BytecodeReader.IMPLIED_ARITY ? signature.minArity() : reader.arity();
    if (!signature.accepts(arity)) {
      throw reader.error(signature.arityMismatch(arity));
    }
    Node[] arguments = arity == 0 ? NO_ARGUMENTS : new Node[arity];
    for (int i = 0; i < arity; i++) {
      arguments[i] = expression(functions, reader, nesting + 1);
    }
    return new Node.Invocation(function, arguments);
  }
}
