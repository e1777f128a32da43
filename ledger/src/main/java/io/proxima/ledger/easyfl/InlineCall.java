package io.proxima.ledger.easyfl;

import io.proxima.ledger.easyfl.BytecodeReader.Item;
import io.proxima.ledger.value.ByteWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads a long call whose arguments are all inline data, such as a standard constraint.
 * That needs no library, and reading accepts any bytes.
 */
public final class InlineCall {
  private InlineCall() {}

  public static byte[] encode(int code, byte[]... arguments) {
    if (code < Bytecode.FIRST_LONG_CODE || code > Bytecode.LAST_CODE) {
      throw new IllegalArgumentException(code + " is not the code of a long call");
    }
    if (arguments.length > Bytecode.MAX_ARITY) {
      throw new IllegalArgumentException("a call has at most 15 arguments");
    }
    ByteWriter out = new ByteWriter().bytes(Bytecode.callPrefix(code, arguments.length));
    for (byte[] argument : arguments) {
      Bytecode.writeData(out, argument);
    }
    return out.toArray();
  }

  /** The code of the function that the bytecode starts by calling, or -1. */
  public static int codeOf(byte[] bytecode) {
    return codeOf(bytecode, 0, bytecode.length);
  }

  public static int codeOf(byte[] buffer, int from, int to) {
    BytecodeReader reader = new BytecodeReader(buffer, from, to);
    return reader.next() == Item.CALL ? reader.code() : -1;
  }

  /** The arguments, or null unless the bytecode is exactly an inline call with that code. */
  public static byte @Nullable [][] arguments(byte[] bytecode, int code) {
    return arguments(bytecode, 0, bytecode.length, code);
  }

  static byte @Nullable [][] arguments(byte[] buffer, int from, int to, int code) {
    BytecodeReader reader = new BytecodeReader(buffer, from, to);
    if (reader.next() != Item.CALL
        || reader.code() != code
        || reader.arity() == BytecodeReader.IMPLIED_ARITY) {
      return null;
    }
    byte[][] arguments = new byte[reader.arity()][];
    for (int i = 0; i < arguments.length; i++) {
      if (reader.next() != Item.DATA) {
        return null;
      }
      arguments[i] = reader.copyData();
    }
    return reader.atEnd() ? arguments : null;
  }
}
