package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.MalformedException;
import java.util.Arrays;
import java.util.Objects;

/** Steps through the items of bytecode, refusing every encoding but the one canonical. */
final class BytecodeReader {
  enum Item {
    PARAMETER,
    CALL,
    DATA,
    MALFORMED
  }

  /** What {@link #arity} gives for a short call, whose arity only the library knows. */
  static final int IMPLIED_ARITY = -1;

  private final byte[] buffer;
  private final int from;
  private final int to;
  private int itemStart;
  private int position;

  /** The last item's parameter index, function code or data length. */
  private int number;

  private int arity;
  private String problem = "";

  BytecodeReader(byte[] bytecode) {
    this(bytecode, 0, bytecode.length);
  }

  BytecodeReader(byte[] buffer, int from, int to) {
    Objects.checkFromToIndex(from, to, buffer.length);
    this.buffer = buffer;
    this.from = from;
    this.to = to;
    this.position = from;
  }

  Item next() {
    itemStart = position;
    if (atEnd()) {
      return malformed("it ends where an expression should start");
    }
    int first = nextByte();
    if (first >= Bytecode.SHORT_DATA) {
      return data(first);
    }
    if (first >= Bytecode.FIRST_LONG_CODE) {
      return longCall(first);
    }
    number = first;
    arity = IMPLIED_ARITY;
    return first < Bytecode.FIRST_SHORT_CODE ? Item.PARAMETER : Item.CALL;
  }

  boolean atEnd() {
    return position == to;
  }

  /** The number of bytes read so far. */
  int offset() {
    return position - from;
  }

  int parameterIndex() {
    return number;
  }

  int code() {
    return number;
  }

  int arity() {
    return arity;
  }

  byte[] copyData() {
    return number == 0 ? Values.empty() : Arrays.copyOfRange(buffer, position - number, position);
  }

  /** Why the last item was {@link Item#MALFORMED}. */
  MalformedException error() {
    return error(problem);
  }

  /** An error about the last item. */
  MalformedException error(String what) {
    return new MalformedException("bad bytecode at offset " + (itemStart - from) + ": " + what);
  }

  void expectEnd() {
    if (!atEnd()) {
      itemStart = position;
      throw error("the expression is complete, but more bytes follow");
    }
  }

  private Item longCall(int first) {
    if (atEnd()) {
      return malformed("it ends inside a call");
    }
    int prefix = (first << 8 | nextByte()) - Bytecode.LONG_CALL;
    number = prefix & Bytecode.CODE_MASK;
    arity = prefix >> Bytecode.ARITY_SHIFT;
    return number < Bytecode.FIRST_LONG_CODE
        ? malformed("a code below 64 needs the short form of a call")
        : Item.CALL;
  }

  private Item data(int first) {
    number = first - Bytecode.SHORT_DATA;
    if (first == Bytecode.LONG_DATA) {
      if (to - position < 2) {
        return malformed("it ends inside the length of data");
      }
      number = nextByte() << 8 | nextByte();
      if (number < Bytecode.MIN_LONG_DATA_LENGTH) {
        return malformed("data of fewer than 127 bytes needs the short form");
      }
    }
    if (to - position < number) {
      return malformed("it ends inside data");
    }
    position += number;
    return Item.DATA;
  }

  private int nextByte() {
    return Byte.toUnsignedInt(buffer[position++]);
  }

  private Item malformed(String what) {
    problem = what;
    return Item.MALFORMED;
  }
}
