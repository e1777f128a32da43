package io.proxima.ledger.easyfl;

import io.proxima.ledger.easyfl.BytecodeReader.Item;
import io.proxima.ledger.value.ByteWriter;

/** The layout of bytecode, and how each of its items is written. */
final class Bytecode {
  static final int MAX_ARITY = 15;

  /** How deep calls may be nested in one expression. It bounds every recursion over a tree. */
  static final int MAX_NESTING = 128;

  static final int FIRST_SHORT_CODE = 15;
  static final int FIRST_LONG_CODE = 64;
  static final int LAST_CODE = 1022;
  static final int CODE_MASK = 0x3ff;
  static final int ARITY_SHIFT = 10;
  static final int LONG_CALL = 0x4000;
  static final int SHORT_DATA = 0x80;
  static final int LONG_DATA = 0xff;
  static final int MIN_LONG_DATA_LENGTH = LONG_DATA - SHORT_DATA;

  private Bytecode() {}

  static byte[] callPrefix(int code, int arity) {
    return code < FIRST_LONG_CODE
        ? Values.u8(code)
        : Values.u16(LONG_CALL + (arity << ARITY_SHIFT) + code);
  }

  /** What {@code #name} stands for. */
  static byte[] callPrefix(Signature function) {
    return callPrefix(function.code(), function.isVariadic() ? 0 : function.minArity());
  }

  static void writeData(ByteWriter out, byte[] data) {
    if (data.length < MIN_LONG_DATA_LENGTH) {
      out.u8(SHORT_DATA + data.length);
    } else {
      out.u8(LONG_DATA).u16(data.length);
    }
    out.bytes(data);
  }

  /** The highest parameter plus one, as far as the bytecode is well-formed. */
  static int parameterCount(byte[] bytecode) {
    BytecodeReader reader = new BytecodeReader(bytecode);
    int count = 0;
    for (Item item = reader.next(); item != Item.MALFORMED; item = reader.next()) {
      count = item == Item.PARAMETER ? Math.max(count, reader.parameterIndex() + 1) : count;
    }
    return count;
  }
}
